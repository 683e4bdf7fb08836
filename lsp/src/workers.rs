//! The threads that analyse documents. An analysis looks between its steps whether its document is
//! outdated, and stops if it is.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Weak};
use std::thread::JoinHandle;

use crossbeam_channel::{Receiver, Sender};
use ryacc_common::diagnostic::Diagnostic;

use crate::document::Document;
use crate::findings::Findings;

/// One can take up the newest text while the others finish a long step on an older one.
const WORKERS: usize = 3;
/// The generators' limits on nesting are set for the stack of a main thread.
const STACK_BYTES: usize = 32 << 20;

/// Weak, so that a queue of outdated versions holds no text.
struct Task {
    document: Weak<Document>,
    around: Vec<Weak<Document>>,
}

pub(crate) struct Workers {
    tasks: Sender<Task>,
    /// Each document that has new findings.
    pub progress: Receiver<Arc<Document>>,
}

pub fn spawn<T: Send + 'static>(
    name: &str,
    work: impl FnOnce() -> T + Send + 'static,
) -> JoinHandle<T> {
    let builder = std::thread::Builder::new().name(name.to_owned()).stack_size(STACK_BYTES);
    builder.spawn(work).expect("the system can start a thread")
}

/// The result of `work`, or else the message of its panic.
pub fn guarded<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        let text = text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("no message");
        format!("ryacc-lsp has a bug, and could not finish this: {text}")
    })
}

impl Workers {
    pub fn start() -> Self {
        let (tasks, queue) = crossbeam_channel::unbounded::<Task>();
        let (reports, progress) = crossbeam_channel::unbounded();
        for _ in 0..WORKERS {
            let (queue, reports) = (queue.clone(), reports.clone());
            spawn("analysis", move || queue.iter().for_each(|task| run(&task, &reports)));
        }
        Self { tasks, progress }
    }

    /// The documents `around` it are read too, so that pairing need not wait for that.
    pub fn analyse(&self, document: &Arc<Document>, around: &[Arc<Document>]) {
        let around = around.iter().map(Arc::downgrade).collect();
        // The workers end only when this sender is dropped.
        let _ = self.tasks.send(Task { document: Arc::downgrade(document), around });
    }
}

fn run(task: &Task, reports: &Sender<Arc<Document>>) {
    let Some(document) = task.document.upgrade().filter(|it| !it.is_outdated()) else { return };
    for other in task.around.iter().filter_map(Weak::upgrade) {
        // A fault in reading it is reported by its own analysis.
        let _ = guarded(|| _ = other.index());
    }
    let publish = |findings: Findings| {
        document.set_findings(findings);
        let _ = reports.send(document.clone());
    };
    let is_outdated = || document.is_outdated();
    let result = guarded(|| {
        document.scanner().inspect(|scanner| scanner.analyse(is_outdated, publish));
        document.grammar().inspect(|grammar| grammar.analyse(is_outdated, publish));
    });
    if let Err(fault) = result {
        let mut diagnostics =
            document.findings().map(|it| it.diagnostics.clone()).unwrap_or_default();
        diagnostics.push(Diagnostic::warning(fault));
        publish(Findings { diagnostics, is_final: true });
    }
}
