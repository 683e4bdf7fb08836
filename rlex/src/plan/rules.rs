//! What happens between a rule's match and its action.

use regex_syntax::hir::{Class, Hir, HirKind};
use rustc_hash::FxHashMap;
use ryacc_common::id::IdVec;

use super::Keywords;
use crate::automaton::{Automaton, Trailing};
use crate::ids::{ActionId, RuleId};
use crate::options::Target;
use crate::spec::{Body, Spec};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RulePlan {
    pub lines: Lines,
    /// The action is empty and the whole match is the token, so the next token can follow at once.
    pub skips: bool,
    /// What this rule matches may be a keyword: [`Keywords::find`] has the last word.
    pub hosts_keywords: bool,
    /// The first rule that needs the same as this one from its match on, and has the same action or
    /// one that runs as one with it. In Rust, where each rule has its own code, that is the rule itself.
    pub peer: RuleId,
    /// Greater for a rule that is likely to match more often.
    pub rank: u32,
}

/// How many newlines a rule's token holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Lines {
    Exactly(u32),
    Varying,
}

impl Lines {
    pub const NONE: Self = Self::Exactly(0);

    fn of(pattern: &Hir) -> Self {
        let of_class = |holds_newline, is_single| match (holds_newline, is_single) {
            (false, _) => Self::NONE,
            (true, true) => Self::Exactly(1),
            (true, false) => Self::Varying,
        };
        match pattern.kind() {
            HirKind::Empty | HirKind::Look(_) => Self::NONE,
            HirKind::Literal(text) => {
                Self::Exactly(memchr::memchr_iter(b'\n', &text.0).count() as u32)
            }
            HirKind::Class(Class::Bytes(class)) => of_class(
                class.iter().any(|range| (range.start()..=range.end()).contains(&b'\n')),
                class.literal().is_some(),
            ),
            HirKind::Class(Class::Unicode(class)) => of_class(
                class.iter().any(|range| (range.start()..=range.end()).contains(&'\n')),
                class.literal().is_some(),
            ),
            HirKind::Capture(group) => Self::of(&group.sub),
            HirKind::Repetition(repetition) => match Self::of(&repetition.sub) {
                Self::NONE => Self::NONE,
                _ => Self::Varying,
            },
            HirKind::Concat(parts) => {
                parts.iter().map(Self::of).fold(Self::NONE, |sum, lines| match (sum, lines) {
                    (Self::Exactly(sum), Self::Exactly(lines)) => Self::Exactly(sum + lines),
                    _ => Self::Varying,
                })
            }
            HirKind::Alternation(choices) => {
                let same = |one, other| if one == other { one } else { Self::Varying };
                choices.iter().map(Self::of).reduce(same).unwrap_or(Self::NONE)
            }
        }
    }
}

pub(super) fn plan(
    spec: &Spec,
    automaton: &Automaton,
    keywords: Option<&Keywords>,
    leaders: &IdVec<ActionId, ActionId>,
    ranks: &[u32],
) -> IdVec<RuleId, RulePlan> {
    let mut plans = IdVec::new();
    let mut peers = FxHashMap::default();
    let sees_lines = spec.options.features.yylineno || spec.has_line_start_rules();
    for (id, rule) in spec.rules.enumerate() {
        let lines = Lines::of(&rule.pattern.head);
        let is_whole = matches!(automaton.rules[id].trailing, Trailing::None);
        let hosts_keywords = keywords.is_some_and(|keywords| keywords.hosts.contains(&id));
        let needs = (leaders[rule.action], sees_lines.then_some(lines));
        let has_peers = is_whole && !hosts_keywords && spec.options.target != Target::Rust;
        plans.push(RulePlan {
            lines,
            skips: is_whole && matches!(spec.actions[rule.action].body, Body::Empty),
            hosts_keywords,
            peer: if has_peers { *peers.entry(needs).or_insert(id) } else { id },
            rank: ranks[id.index()],
        });
    }
    plans
}
