//! The `callerid` command.

// A lookup makes dozens of small allocations, which cost a quarter of its time with glibc. On Linux, linking mimalloc replaces
// `malloc`, for SQLite too. That is quicker than its allocator for Rust, which takes the path for aligned memory every time.
use mimalloc as _;

#[cfg(not(target_os = "linux"))]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    callerid::cli::main()
}
