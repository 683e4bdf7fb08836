//! Writes the alternatives of a nonterminal into the rules that use it. The language stays the same,
//! and the parser has one reduction less to decide on.

use std::collections::{BTreeMap, BTreeSet};

use ryacc_common::diagnostic::Edit;

use super::Subject;
use super::respell::is_read_from_inside;
use super::variant::variant;
use crate::automaton::Item;
use crate::grammar::{Expected, RuleId, SymbolId};

/// A remedy that writes more alternatives than this is worse than the conflict.
const MOST_VARIANTS: usize = 32;

/// For each place, which is the symbol after an item's dot, what may stand there. `None` is the
/// symbol itself.
type Choices = BTreeMap<Item, Vec<Option<RuleId>>>;

/// The rule that loses the conflict. It goes wherever it would only repeat another rule.
#[derive(Clone, Copy)]
pub struct Loser {
    pub rule: RuleId,
    /// If so, there are no edits unless it goes somewhere, which spares a trial that cannot cure.
    pub must_go: bool,
}

impl Loser {
    pub fn may_stay(rule: RuleId) -> Self {
        Self { rule, must_go: false }
    }
}

/// Writes every alternative into each of `places`, and drops what nothing uses then.
pub fn at_places(subject: &Subject<'_>, places: &[Item], loser: Loser) -> Option<Vec<Edit>> {
    let mut choices = Choices::new();
    let mut symbols = BTreeSet::new();
    for &place in places {
        let symbol = place.next_symbol(subject.grammar)?;
        choices.insert(place, subject.rules[symbol].iter().copied().map(Some).collect());
        symbols.insert(symbol);
    }
    let mut edits = rewrite(subject, &choices, loser)?;
    for symbol in symbols {
        if subject.uses(symbol).all(|place| choices.contains_key(&place)) {
            edits.extend(subject.layout.remove_nonterminal(symbol));
        }
    }
    Some(edits)
}

/// Takes each of `rules` from its nonterminal, and writes it into every rule that uses that.
pub fn everywhere(subject: &Subject<'_>, rules: &[RuleId], loser: Loser) -> Option<Vec<Edit>> {
    let (mut choices, mut edits) = (Choices::new(), Vec::new());
    for &rule in rules {
        let (lhs, written) = (subject.grammar.rules[rule].lhs, subject.layout.plain(rule)?);
        if subject.grammar.rules[rule].rhs.contains(&lhs) {
            return None;
        }
        let stays = subject.rules[lhs].len() > 1;
        match stays {
            true => edits.push(subject.layout.remove_alternative(written)?),
            false => edits.extend(subject.layout.remove_nonterminal(lhs)),
        }
        for place in subject.uses(lhs) {
            let others = stays.then_some(None).into_iter();
            choices.entry(place).or_insert_with(|| others.collect()).insert(0, Some(rule));
        }
    }
    Some([edits, rewrite(subject, &choices, loser)?].concat())
}

/// Puts each of `rules` at `place`, and nothing else.
pub fn only(subject: &Subject<'_>, place: Item, rules: &[RuleId]) -> Option<Vec<Edit>> {
    let choices = Choices::from([(place, rules.iter().copied().map(Some).collect())]);
    rewrite(subject, &choices, Loser::may_stay(place.rule))
}

fn rewrite(subject: &Subject<'_>, choices: &Choices, loser: Loser) -> Option<Vec<Edit>> {
    let (grammar, layout) = (subject.grammar, &subject.layout);
    let parents: BTreeSet<RuleId> = choices.keys().map(|place| place.rule).collect();
    let mut room = MOST_VARIANTS;
    let (mut edits, mut has_gone) = (Vec::new(), false);
    for parent in parents {
        let (rule, written) = (&grammar.rules[parent], layout.plain(parent)?);
        if rule.expected != Expected::default() || is_read_from_inside(subject, &rule.rhs) {
            return None;
        }
        let mut variants: Vec<Vec<Option<RuleId>>> = vec![Vec::new()];
        for dot in 0..rule.rhs.len() as u32 {
            let here = choices.get(&Item { rule: parent, dot }).map_or(&[None][..], Vec::as_slice);
            room.checked_sub(variants.len() * here.len())?;
            let extended = |start: &Vec<_>| {
                here.iter().map(|&it| [start, &[it][..]].concat()).collect::<Vec<_>>()
            };
            variants = variants.iter().flat_map(extended).collect();
        }
        room -= variants.len();
        let sides: Vec<Vec<SymbolId>> =
            variants.iter().map(|it| side(subject, parent, it)).collect();
        let repeats = |at: usize| {
            let siblings = subject.rules[rule.lhs].iter().map(|&it| &grammar.rules[it].rhs);
            let is_loser = |at: usize| variants[at].contains(&Some(loser.rule));
            let others = (0..sides.len()).filter(|&other| other < at || !is_loser(other));
            is_loser(at) && siblings.chain(others.map(|it| &sides[it])).any(|it| *it == sides[at])
        };
        let kept = (0..variants.len()).filter(|&at| !repeats(at));
        let texts: Vec<String> =
            kept.map(|at| variant(subject, parent, &variants[at])).collect::<Option<_>>()?;
        has_gone |= texts.len() < variants.len();
        edits.push(match texts.is_empty() {
            true => layout.remove_alternative(written)?,
            false => layout.replace_alternative(written, &texts),
        });
    }
    (has_gone || !loser.must_go).then_some(edits)
}

/// The right side of a variant.
fn side(subject: &Subject<'_>, parent: RuleId, choices: &[Option<RuleId>]) -> Vec<SymbolId> {
    let rules = &subject.grammar.rules;
    let symbols = rules[parent].rhs.iter().zip(choices).flat_map(|(symbol, choice)| {
        choice.map_or(std::slice::from_ref(symbol), |inner| &rules[inner].rhs)
    });
    symbols.copied().collect()
}
