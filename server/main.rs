fn main() -> std::process::ExitCode {
    scantling::cli::run()
}
