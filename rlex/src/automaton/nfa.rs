//! Thompson's construction. Each piece is built after the state that follows it, so no edge
//! needs patching but the one that closes a loop.

use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind, Repetition};
use regex_syntax::utf8::{Utf8Range, Utf8Sequence, Utf8Sequences};
use rustc_hash::FxHashMap;

use super::{ByteSet, ByteSets, Excess, TooLarge};
use crate::ids::{NfaId, RuleId, SetId};
use crate::limits;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NfaState {
    /// Reads one byte of the set.
    Read(SetId, NfaId),
    /// Goes both ways without reading.
    Fork(NfaId, NfaId),
    Accept(RuleId),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Direction {
    Forward,
    Backward,
}

/// The automata of some rules, side by side. A rule's states are consecutive and begin with its
/// accepting state, so a sorted set of states is also sorted by rule.
#[derive(Default)]
pub struct Nfa {
    states: Vec<NfaState>,
    sets: ByteSets,
    parts: Vec<Part>,
}

/// One rule's share of an [`Nfa`].
#[derive(Clone, Copy, Debug)]
pub struct Part {
    pub rule: RuleId,
    pub entry: NfaId,
    accept: NfaId,
}

/// The automaton has reached [`limits::NFA_STATES`].
struct Full;

impl Nfa {
    pub fn states(&self) -> &[NfaState] {
        &self.states
    }

    pub fn sets(&self) -> &ByteSets {
        &self.sets
    }

    pub fn parts(&self) -> &[Part] {
        &self.parts
    }

    /// The rule that `state` was built for.
    pub fn rule_of(&self, state: NfaId) -> RuleId {
        self.parts[self.parts.partition_point(|part| part.accept <= state) - 1].rule
    }

    /// Adds a rule that matches `pieces` one after another.
    pub(super) fn add<'a>(
        &mut self,
        rule: RuleId,
        pieces: impl DoubleEndedIterator<Item = &'a Hir>,
        direction: Direction,
    ) -> Result<(), TooLarge> {
        let accept = NfaId::new(self.states.len());
        self.states.push(NfaState::Accept(rule));
        self.parts.push(Part { rule, entry: accept, accept });
        match self.sequence(pieces, accept, direction) {
            Ok(entry) => {
                *self.parts.last_mut().expect("just pushed") = Part { rule, entry, accept };
                Ok(())
            }
            Err(Full) => Err(TooLarge { rule: self.largest_rule(), excess: Excess::NfaStates }),
        }
    }

    fn largest_rule(&self) -> RuleId {
        let ends = self.parts[1..].iter().map(|part| part.accept.index());
        let sizes = self.parts.iter().zip(ends.chain([self.states.len()]));
        let largest = sizes.max_by_key(|(part, end)| end - part.accept.index());
        largest.expect("a rule has been added").0.rule
    }

    fn push(&mut self, state: NfaState) -> Result<NfaId, Full> {
        if self.states.len() >= limits::NFA_STATES {
            return Err(Full);
        }
        self.states.push(state);
        Ok(NfaId::new(self.states.len() - 1))
    }

    fn read(&mut self, set: ByteSet, next: NfaId) -> Result<NfaId, Full> {
        let id = self.sets.id(set);
        self.push(NfaState::Read(id, next))
    }

    fn any_of(&mut self, entries: Vec<NfaId>, next: NfaId) -> Result<NfaId, Full> {
        let mut entries = entries.into_iter().rev();
        let Some(last) = entries.next() else { return self.read(ByteSet::EMPTY, next) };
        entries.try_fold(last, |rest, entry| self.push(NfaState::Fork(entry, rest)))
    }

    /// Recurses as deep as the pattern nests, which its parser holds to [`limits::OPERATOR_NESTING`].
    fn pattern(&mut self, hir: &Hir, next: NfaId, direction: Direction) -> Result<NfaId, Full> {
        match hir.kind() {
            HirKind::Empty => Ok(next),
            HirKind::Literal(text) => {
                let step = |next, &byte| self.read(ByteSet::from_iter([byte]), next);
                fold_from_end(text.0.iter(), next, direction, step)
            }
            HirKind::Class(Class::Bytes(class)) => {
                let ranges = class.iter().map(|range| ByteSet::from(range.start()..=range.end()));
                self.read(ranges.fold(ByteSet::EMPTY, |all, range| all | range), next)
            }
            HirKind::Class(Class::Unicode(class)) => self.characters(class, next, direction),
            HirKind::Repetition(repetition) => self.repetition(repetition, next, direction),
            HirKind::Concat(pieces) => self.sequence(pieces.iter(), next, direction),
            HirKind::Alternation(choices) => {
                let entries = choices.iter().map(|choice| self.pattern(choice, next, direction));
                let entries = entries.collect::<Result<_, _>>()?;
                self.any_of(entries, next)
            }
            HirKind::Look(_) | HirKind::Capture(_) => unreachable!("lex patterns have neither"),
        }
    }

    fn sequence<'a>(
        &mut self,
        pieces: impl DoubleEndedIterator<Item = &'a Hir>,
        next: NfaId,
        direction: Direction,
    ) -> Result<NfaId, Full> {
        fold_from_end(pieces, next, direction, |next, piece| self.pattern(piece, next, direction))
    }

    fn repetition(
        &mut self,
        of: &Repetition,
        next: NfaId,
        direction: Direction,
    ) -> Result<NfaId, Full> {
        let (mut entry, mut needed) = (next, of.min);
        if let Some(max) = of.max {
            for _ in of.min..max {
                let body = self.pattern(&of.sub, entry, direction)?;
                entry = self.push(NfaState::Fork(body, next))?;
            }
        } else {
            let again = self.push(NfaState::Fork(next, next))?;
            let body = self.pattern(&of.sub, again, direction)?;
            self.states[again.index()] = NfaState::Fork(body, next);
            entry = if needed == 0 { again } else { body };
            needed = needed.saturating_sub(1);
        }
        (0..needed).try_fold(entry, |entry, _| self.pattern(&of.sub, entry, direction))
    }

    /// The UTF-8 forms of a class of characters.
    fn characters(
        &mut self,
        class: &ClassUnicode,
        next: NfaId,
        direction: Direction,
    ) -> Result<NfaId, Full> {
        let forms = class.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end()));
        let mut forms: Vec<Utf8Sequence> = forms.collect();
        if direction == Direction::Backward {
            forms.iter_mut().for_each(Utf8Sequence::reverse);
            forms.sort_by(|a, b| a.as_slice().cmp(b.as_slice()));
        }
        self.trie(&forms, 0, next, &mut FxHashMap::default())
    }

    /// The bytes from `depth` on of `forms`, which agree before it. Equal subtrees are built once:
    /// `\p{L}` has some 800 forms, and each would otherwise swell every subset that it is in.
    fn trie(
        &mut self,
        forms: &[Utf8Sequence],
        depth: usize,
        next: NfaId,
        built: &mut FxHashMap<Vec<(NfaId, ByteSet)>, NfaId>,
    ) -> Result<NfaId, Full> {
        let mut edges: Vec<(NfaId, ByteSet)> = Vec::new();
        let shape = |form: &Utf8Sequence| (form.as_slice()[depth], form.len() == depth + 1);
        for group in forms.chunk_by(|a, b| shape(a) == shape(b)) {
            let (Utf8Range { start, end }, is_last) = shape(&group[0]);
            let target = if is_last { next } else { self.trie(group, depth + 1, next, built)? };
            let bytes = ByteSet::from(start..=end);
            match edges.iter_mut().find(|edge| edge.0 == target) {
                Some(edge) => edge.1 = edge.1 | bytes,
                None => edges.push((target, bytes)),
            }
        }
        if let Some(&node) = built.get(&edges) {
            return Ok(node);
        }
        let entries = edges.iter().map(|&(target, bytes)| self.read(bytes, target));
        let entries = entries.collect::<Result<_, _>>()?;
        let node = self.any_of(entries, next)?;
        built.insert(edges, node);
        Ok(node)
    }
}

/// Folds over `items`, beginning with the one that an automaton of `direction` reads last.
fn fold_from_end<T>(
    mut items: impl DoubleEndedIterator<Item = T>,
    next: NfaId,
    direction: Direction,
    step: impl FnMut(NfaId, T) -> Result<NfaId, Full>,
) -> Result<NfaId, Full> {
    match direction {
        Direction::Forward => items.try_rfold(next, step),
        Direction::Backward => items.try_fold(next, step),
    }
}
