//! Runs an automaton on a text, in the plainest way. It is the oracle for every target.

use crate::automaton::Automaton;
use crate::ids::{ConditionId, RuleId, StateId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token<'a> {
    pub rule: RuleId,
    pub offset: usize,
    pub text: &'a [u8],
}

/// The rule that wins at the start of `input`, and its token's length; `None` if `input` is empty.
pub fn longest_match(
    automaton: &Automaton,
    condition: ConditionId,
    at_line_start: bool,
    input: &[u8],
) -> Option<(RuleId, usize)> {
    let dfa = &automaton.dfa;
    let mut state = dfa.start(condition, at_line_start);
    // A scanner of `str` has no edge for an invalid byte, which it leaves to the default rule.
    let mut best = input.first().map(|_| (RuleId::new(automaton.rules.len() - 1), 1));
    for (index, &byte) in input.iter().enumerate() {
        state = dfa.next(state, byte);
        if state == StateId::DEAD {
            break;
        }
        best = dfa.rule(state).map(|rule| (rule, index + 1)).or(best);
    }
    best.map(|(rule, end)| (rule, automaton.rules[rule].trailing.token_length(&input[..end])))
}

/// The tokens of `input`, all in one condition. An empty token, which would repeat for ever, is last.
pub fn tokens<'a>(
    automaton: &'a Automaton,
    condition: ConditionId,
    input: &'a [u8],
) -> impl Iterator<Item = Token<'a>> {
    let mut next = Some(0);
    std::iter::from_fn(move || {
        let offset = next?;
        let at_line_start = offset == 0 || input[offset - 1] == b'\n';
        let (rule, length) = longest_match(automaton, condition, at_line_start, &input[offset..])?;
        next = (length > 0).then_some(offset + length);
        Some(Token { rule, offset, text: &input[offset..offset + length] })
    })
}
