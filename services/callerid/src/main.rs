//! The `callerid` command.

/// A lookup makes dozens of small allocations, which cost a quarter of its time with glibc. SQLite gets this one too.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    callerid::cli::main()
}
