//! A `str` is valid UTF-8, so a state that treats all characters beyond ASCII alike can take them
//! without the seven states that check their form, and inside its vector loop if it has one.

use regex_syntax::utf8::Utf8Sequences;

use crate::automaton::{ByteSet, Dfa};
use crate::ids::StateId;

pub(super) fn beyond_ascii() -> ByteSet {
    (0x80..=0xFF).collect()
}

/// The live state that every character beyond ASCII leads to from `state`, if there is just one.
pub(super) fn after_any_character(dfa: &Dfa, state: StateId) -> Option<StateId> {
    let target = "\u{80}".bytes().fold(state, |state, byte| dfa.next(state, byte));
    let leads_there = |form: regex_syntax::utf8::Utf8Sequence| {
        let ends = form.as_slice().iter().fold(vec![state], |states, range| {
            let steps = states.iter().flat_map(|&state| {
                (range.start..=range.end).map(move |byte| dfa.next(state, byte))
            });
            let mut next: Vec<_> = steps.collect();
            next.sort_unstable();
            next.dedup();
            next
        });
        ends == [target]
    };
    (target != StateId::DEAD && Utf8Sequences::new('\u{80}', char::MAX).all(leads_there))
        .then_some(target)
}
