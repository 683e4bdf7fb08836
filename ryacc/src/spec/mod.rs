//! The front end: from a grammar file to a checked [`Spec`].

use ryacc_common::source::Span;

use crate::grammar::{Action, Grammar};
use crate::settings::Settings;

/// Everything that a grammar file and the options say.
#[derive(Clone, Debug, Default)]
pub struct Spec {
    pub settings: Settings,
    pub blocks: Blocks,
    pub grammar: Grammar,
}

/// The user's code outside the rules, in the order written. A span leaves out the delimiters, and
/// its text is copied as it is.
#[derive(Clone, Debug, Default)]
pub struct Blocks {
    /// `%code top`.
    pub top: Vec<Span>,
    /// `%{ %}` before the first `%union`, or all of them if there is none.
    pub early_prologue: Vec<Span>,
    /// `%code requires`.
    pub requires: Vec<Span>,
    /// The members of each `%union`.
    pub union: Vec<Span>,
    /// `%code provides`.
    pub provides: Vec<Span>,
    /// `%{ %}` after the first `%union`.
    pub late_prologue: Vec<Span>,
    /// `%code` without a qualifier.
    pub code: Vec<Span>,
    pub initial_actions: Vec<Action>,
    /// What follows the second `%%`.
    pub epilogue: Option<Span>,
    /// Rust items that ryacc wrote, such as the types of `%tree`; they go beside the user's.
    pub generated: String,
}
