//! The one thread that owns the session. It takes jobs in the order in which the editor sent them, and checks when
//! the queue is empty, so that a burst of edits costs one check.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use tokio::runtime::Handle;
use tower_lsp::Client;
use tower_lsp::lsp_types::MessageType;

use super::publisher::{ProgressShown, Publisher};
use super::session::Session;
use crate::workspace::fault;

/// The pause in typing after which the slow checks start, and above which they count as long.
const QUIET: Duration = Duration::from_millis(150);
/// The same, while they are not long. It only lets a burst of edits pass.
const BREATH: Duration = Duration::from_millis(8);
const DISK_INTERVAL: Duration = Duration::from_millis(500);
/// Searching for includers may take one part in so many of our time, however slow the disk.
const SEARCH_SHARE: u32 = 100;

type Job = Box<dyn FnOnce(&mut Worker) + Send>;

#[derive(Clone)]
pub struct Queue(Sender<Job>);

impl Queue {
    pub fn push(&self, job: impl FnOnce(&mut Worker) + Send + 'static) {
        // The worker ends only with the program.
        let _ = self.0.send(Box::new(job));
    }
}

pub struct Worker {
    pub session: Session,
    pub publisher: Publisher,
    pub runtime: Handle,
    queue: Queue,
    slow_checks: Slow,
    /// When last made; until then they are taken to be.
    slow_checks_were_long: bool,
    next_look: Instant,
    next_search: Instant,
}

enum Slow {
    Idle,
    Due(Instant),
    Running,
}

/// To be called within the runtime.
pub fn start(client: Client) -> Queue {
    let (sender, jobs) = mpsc::channel();
    let (queue, runtime, now) = (Queue(sender), Handle::current(), Instant::now());
    let worker = Worker {
        session: Session::default(),
        publisher: Publisher::new(client, runtime.clone()),
        runtime: runtime.clone(),
        queue: queue.clone(),
        slow_checks: Slow::Idle,
        slow_checks_were_long: true,
        next_look: now,
        next_search: now,
    };
    runtime.spawn_blocking(|| worker.run(jobs));
    queue
}

impl Worker {
    fn run(mut self, jobs: Receiver<Job>) {
        loop {
            match jobs.recv_timeout(self.time_to_spare()) {
                Ok(job) => [job].into_iter().chain(jobs.try_iter()).for_each(|job| self.guarded(job)),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return,
            }
            self.guarded(Worker::announce);
            self.guarded(Worker::do_chores);
        }
    }

    fn guarded(&mut self, job: impl FnOnce(&mut Worker)) {
        if fault::contained(|| job(self)).is_none() {
            self.publisher.show_message(
                MessageType::ERROR,
                "Scantling failed through a fault of its own, and its findings may be out of date. Restart the server.",
            );
        }
    }

    fn time_to_spare(&self) -> Duration {
        match self.slow_checks {
            Slow::Due(due) => due.min(self.next_look).saturating_duration_since(Instant::now()),
            _ if self.session.has_open_documents() => self.next_look.saturating_duration_since(Instant::now()),
            _ => Duration::MAX,
        }
    }

    pub fn announce(&mut self) {
        if self.publisher.announce(&self.session.snapshot()) && !matches!(self.slow_checks, Slow::Running) {
            self.put_off_slow_checks();
        }
    }

    fn put_off_slow_checks(&mut self) {
        self.slow_checks = Slow::Due(Instant::now() + if self.slow_checks_were_long { QUIET } else { BREATH });
    }

    fn do_chores(&mut self) {
        let now = Instant::now();
        if now >= self.next_look {
            self.next_look = now + DISK_INTERVAL;
            self.session.workspace.look_at_disk();
            if now >= self.next_search {
                self.session.workspace.look_for_includers();
                self.next_search = now + now.elapsed() * SEARCH_SHARE;
            }
            self.announce();
        }
        if matches!(self.slow_checks, Slow::Due(due) if now >= due) {
            self.slow_checks = Slow::Idle;
            self.start_slow_checks();
        }
    }

    fn start_slow_checks(&mut self) {
        let Some(checks) = self.session.workspace.slow_checks() else { return };
        self.slow_checks = Slow::Running;
        let progress: Option<ProgressShown> = self
            .session
            .editor
            .shows_progress
            .then(|| self.publisher.show_progress("Finishing the slower checks", false));
        let queue = self.queue.clone();
        self.runtime.spawn_blocking(move || {
            let start = Instant::now();
            checks.make();
            let were_long = start.elapsed() > QUIET;
            queue.push(move |worker| {
                worker.slow_checks_were_long = were_long;
                // An edit in the meantime may have left more to do.
                worker.put_off_slow_checks();
                worker.session.workspace.take_in(&checks);
                worker.announce();
                drop(progress);
            });
        });
    }
}
