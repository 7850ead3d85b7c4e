//! The `callerid` command.

fn main() -> std::process::ExitCode {
    callerid::cli::main()
}
