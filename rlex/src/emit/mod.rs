//! The back ends.

use ryacc_common::diagnostic::{Diagnostic, Diagnostics, Reported};
use ryacc_common::source::Sources;

use crate::automaton::Automaton;
use crate::pipeline::FileNames;
use crate::spec::Spec;

/// All that a back end is given.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub sources: &'a Sources,
    pub spec: &'a Spec,
    pub automaton: &'a Automaton,
    pub names: &'a FileNames,
}

/// The contents of the files that [`FileNames`] asks for.
pub struct Files {
    pub scanner: String,
    pub header: Option<String>,
    pub tables: Option<Vec<u8>>,
}

pub fn generate(job: Job<'_>, diagnostics: &mut Diagnostics) -> Result<Files, Reported> {
    let target = job.spec.options.target;
    Err(diagnostics.fail(Diagnostic::error(format!("there is no back end for {target:?}"))))
}
