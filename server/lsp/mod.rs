//! The language server: protocol in, protocol out.
//!
//! Messages pass `guard`, then `backend`, whose handlers only put them in a queue. `worker` takes them in order and
//! owns all that changes. Each request is answered on a thread of its own, from a `snapshot`.

mod backend;
mod capabilities;
mod findings;
pub mod guard;
pub mod positions;
mod publisher;
mod requests;
mod rule_pages;
mod session;
mod snapshot;
pub mod uris;
mod worker;

use tower_lsp::LspService;

use backend::Backend;

/// As much as a program's main thread has on Linux, so that the server reads whatever the command line does.
const STACK_BYTES: usize = 8 << 20;

/// Serves one editor on stdin and stdout, and gives the exit status.
pub fn run() -> u8 {
    let runtime = match tokio::runtime::Builder::new_current_thread().thread_stack_size(STACK_BYTES).build() {
        Ok(runtime) => runtime,
        Err(error) => {
            eprintln!("error: cannot start the language server: {error}");
            return 2;
        }
    };
    let status = runtime.block_on(async {
        let (service, socket) = LspService::build(Backend::new)
            .custom_method(requests::drawing::METHOD, Backend::drawing)
            .custom_method(requests::report::METHOD, Backend::report)
            .custom_method("window/workDoneProgress/cancel", Backend::cancel_progress)
            .finish();
        guard::serve(service, socket).await
    });
    // Nobody is left to read the results of work that is still in hand.
    runtime.shutdown_background();
    status
}
