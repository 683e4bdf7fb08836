//! Syntax errors as messages: one for each mistake, and none for its after-effects.

use std::ops::Range;

use ryacc_common::diagnostic::{Diagnostic, Diagnostics, Reported};
use ryacc_common::text;
use ryacc_runtime::{Edit, EditKind, Error, ErrorKind};

/// A longer list of expected tokens is of no help.
const MAX_EXPECTED: usize = 4;
/// Nor is a longer repair.
const MAX_EDITS: usize = 2;
/// What follows within this many bytes may be the same mistake.
const MAX_PHRASE_BYTES: usize = 200;

/// A repair that touches one of these may give the rest of the program the wrong shape.
const STRUCTURE: [&str; 9] = [
    "'begin'",
    "'end'",
    "'record'",
    "'procedure'",
    "'function'",
    "'var'",
    "'const'",
    "'type'",
    "'.'",
];

pub struct SyntaxErrors<'a> {
    text: &'a str,
    messages: Vec<Diagnostic>,
    /// The phrases in which the errors lie, in order.
    damaged: Vec<Range<usize>>,
    /// From here on the tree may be far from what was meant.
    doubtful_from: usize,
}

impl<'a> SyntaxErrors<'a> {
    pub(super) fn new(text: &'a str, errors: Vec<Error>) -> Self {
        let mut this =
            Self { text, messages: Vec::new(), damaged: Vec::new(), doubtful_from: usize::MAX };
        for error in errors {
            let place = error.location().range();
            if error.kind() == ErrorKind::Aborted && !this.messages.is_empty() {
                continue;
            }
            let phrase = this.phrase_around(&error);
            if upsets_structure(&error) {
                this.doubtful_from = this.doubtful_from.min(phrase.start);
            }
            if !this.is_damaged(place.start) {
                this.messages.push(this.message(&error));
            }
            this.damaged.push(phrase);
        }
        this
    }

    /// Reports the errors, together with those of the checker's `findings` that stand by themselves.
    pub fn report(
        mut self,
        mut findings: Vec<Diagnostic>,
        diagnostics: &mut Diagnostics,
    ) -> Result<(), Reported> {
        let start = |message: &Diagnostic| message.span.map_or(0, |span| span.start as usize);
        findings
            .retain(|found| start(found) < self.doubtful_from && !self.is_damaged(start(found)));
        self.messages.extend(findings);
        self.messages.sort_by_key(start);
        self.messages.into_iter().for_each(|message| diagnostics.push(message));
        diagnostics.check()
    }

    fn is_damaged(&self, offset: usize) -> bool {
        let later = self.damaged.partition_point(|phrase| phrase.start <= offset);
        self.damaged[..later].last().is_some_and(|phrase| offset < phrase.end)
    }

    /// The text around an error and its repair, up to the nearest semicolons or line ends.
    fn phrase_around(&self, error: &Error) -> Range<usize> {
        let Range { start, end } = error.location().range();
        let end = error.repair().last().map_or(end, |edit| edit.location().end.max(end));
        let is_inside = |byte: &&u8| !matches!(byte, b';' | b'\n');
        let (before, after) = (&self.text.as_bytes()[..start], &self.text.as_bytes()[end..]);
        let back = before.iter().rev().take(MAX_PHRASE_BYTES).take_while(is_inside).count();
        let ahead = after.iter().take(MAX_PHRASE_BYTES).take_while(is_inside).count();
        start - back..end + ahead
    }

    fn message(&self, error: &Error) -> Diagnostic {
        let place = error.location().range();
        let spelling = text::readable(&self.text[place.clone()]);
        let found = match error.kind() {
            ErrorKind::UnexpectedToken => format!("`{spelling}`"),
            ErrorKind::UnexpectedEnd => "end of file".to_owned(),
            ErrorKind::Unmatched => format!("character `{}`", spelling.escape_debug()),
            _ => {
                let reason = error.custom().map_or_else(|| error.to_string(), ToString::to_string);
                return Diagnostic::error(reason).at(place);
            }
        };
        let mut message = format!("syntax error: unexpected {found}");
        if (1..=MAX_EXPECTED).contains(&error.expected().len()) {
            let expected: Vec<String> = error.expected().iter().map(|name| quoted(name)).collect();
            message += &format!("; expected {}", expected.join(" or "));
        }
        let message = Diagnostic::error(message).at(place);
        match advice(error.repair()) {
            Some((place, advice)) => message.label(place, advice),
            None => message,
        }
    }
}

fn upsets_structure(error: &Error) -> bool {
    let edits = error.repair();
    edits.is_empty()
        || error.kind() == ErrorKind::Rejected
        || edits
            .iter()
            .any(|edit| edit.kind() != EditKind::Keep && STRUCTURE.contains(&edit.name()))
}

/// A short repair in words, with its place.
fn advice(edits: &[Edit]) -> Option<(Range<usize>, String)> {
    let wanted = |edit: &Edit| match edit.name() {
        "name" => "a name or a value".to_owned(),
        name => quoted(name),
    };
    let kinds: Vec<EditKind> = edits.iter().take(MAX_EDITS + 1).map(Edit::kind).collect();
    let (edit, advice) = match kinds[..] {
        [EditKind::Insert] => (&edits[0], format!("is {} missing here?", wanted(&edits[0]))),
        [EditKind::Insert, EditKind::Delete] => {
            (&edits[1], format!("should this be {}?", wanted(&edits[0])))
        }
        _ => return None,
    };
    Some((edit.location().range(), advice))
}

/// The grammar calls a keyword or symbol `'begin'` or `';'`.
fn quoted(token: &str) -> String {
    token.replace('\'', "`")
}
