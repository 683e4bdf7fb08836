//! The whole run, phase by phase.

use ryacc_common::diagnostic::{Diagnostic, Diagnostics, Reported};
use ryacc_common::files::Output;
use ryacc_common::source::Sources;

use crate::grammar::Grammar;
use crate::settings::{Settings, Target};
use crate::spec::Blocks;
use crate::table::ParseTable;

/// What back ends, reports and explanations work from.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub sources: &'a Sources,
    pub settings: &'a Settings,
    pub blocks: &'a Blocks,
    pub grammar: &'a Grammar,
    pub table: &'a ParseTable,
}

/// The parser's files, from the target's back end.
pub fn write_parser(job: Job<'_>, diagnostics: &mut Diagnostics) -> Result<Vec<Output>, Reported> {
    let mut missing =
        |name| Err(diagnostics.fail(Diagnostic::error(format!("no {name} back end"))));
    match job.settings.target {
        Target::C => Ok(crate::emit::c::write(job)),

        Target::Glr => missing("GLR"),

        Target::Cxx => missing("C++"),

        Target::Rust => crate::emit::rust::write(job, diagnostics),
    }
}
