//! IELR(1), after Denny and Malloy (2010): LALR states are split only where merging them would
//! change what the parser does, precedence included.
//!
//! Each token with several actions in an LALR state is an *inadequacy*. It is traced back through
//! the states before it, as annotations that say which kernel lookaheads bring about each action.

use bit_set::BitSet;
use rustc_hash::FxHashSet;
use ryacc_common::diagnostic::Diagnostic;
use ryacc_common::id::IdVec;

use super::budget::Budget;
use super::flow::{Flow, KernelSet, Source};
use super::split::{self, Isocores, Policy};
use super::{Automaton, Item, StateId, TokenSet, Winner, contest};
use crate::grammar::{Grammar, RuleId, TokenId};

/// When one of an inadequacy's reductions has the token among its lookaheads.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Condition {
    Always,
    /// If one of these kernel items has it.
    Through(KernelSet),
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Annotation {
    token: TokenId,
    can_shift: bool,
    /// Sorted by rule. Those that can never happen from this state are left out.
    reductions: Vec<(RuleId, Condition)>,
}

impl Annotation {
    /// The action that results when just the conditional reductions that are `live` happen.
    fn winner(
        &self,
        grammar: &Grammar,
        live: impl Fn(RuleId, &KernelSet) -> bool,
    ) -> Option<Winner> {
        let happens = |(rule, condition): &&(RuleId, Condition)| match condition {
            Condition::Always => true,
            Condition::Through(items) => live(*rule, items),
        };
        let rules = self.reductions.iter().filter(happens).map(|&(rule, _)| rule);
        contest(grammar, self.token, self.can_shift, rules).winner()
    }

    /// Whether the action is the same whatever the lookaheads, so that no split can matter.
    fn is_stable(&self, grammar: &Grammar) -> bool {
        let certain = self.winner(grammar, |_, _| false);
        self.reductions
            .iter()
            .all(|&(rule, _)| self.winner(grammar, |live, _| live == rule) == certain)
    }

    fn can_merge(&self, grammar: &Grammar, one: &[TokenSet], other: &[TokenSet]) -> bool {
        let has = |kernel: &[TokenSet], items: &KernelSet| {
            items.iter().any(|item| kernel[item].contains(self.token))
        };
        let Some(first) = self.winner(grammar, |_, items| has(one, items)) else { return true };
        let Some(second) = self.winner(grammar, |_, items| has(other, items)) else { return true };
        first == second
            && self.winner(grammar, |_, items| has(one, items) || has(other, items)) == Some(first)
    }
}

struct Annotator<'a> {
    flow: &'a Flow<'a>,
    lalr: IdVec<StateId, Vec<TokenSet>>,
}

impl Annotator<'_> {
    /// When an item with one of `sources` in `state` has `token` as a lookahead; `None` is never.
    fn condition(
        &self,
        state: StateId,
        token: TokenId,
        sources: impl Iterator<Item = Source>,
    ) -> Option<Condition> {
        let mut items = BitSet::new();
        let possible = |&item: &usize| self.lalr[state][item].contains(token);
        for source in sources {
            match source {
                Source::Kernel(item) => items.extend(Some(item).filter(possible)),
                Source::Goto(goto) => {
                    let follow = &self.flow.follows[state][goto];
                    if follow.always.contains(token) {
                        return Some(Condition::Always);
                    }
                    items.extend(follow.inherited.iter().filter(possible));
                }
            }
        }
        (!items.is_empty()).then_some(Condition::Through(items))
    }

    /// An annotation for each inadequacy of the state itself.
    fn inadequacies(&self, id: StateId) -> Vec<Annotation> {
        let (grammar, state) = (self.flow.grammar, &self.flow.cores.states[id]);
        if state.reductions.is_empty() || state.reductions.len() + state.shifts.len() < 2 {
            return Vec::new();
        }
        let complete = |rule: RuleId| Item { rule, dot: grammar.rules[rule].rhs.len() as u32 };
        let sources: Vec<_> = state
            .reductions
            .iter()
            .map(|r| (r.rule, self.flow.source(id, complete(r.rule))))
            .collect();
        let annotate = |token: TokenId| {
            let reduction =
                |&(rule, source)| Some((rule, self.condition(id, token, std::iter::once(source))?));
            let reductions: Vec<_> = sources.iter().filter_map(reduction).collect();
            Annotation { token, can_shift: state.target(token).is_some(), reductions }
        };
        let lookaheads = sources.iter().map(|&(_, source)| match source {
            Source::Kernel(item) => self.lalr[id][item].clone(),
            Source::Goto(goto) => self.flow.follows[id][goto].lookaheads(&self.lalr[id]),
        });
        state.contested(lookaheads).iter().map(annotate).collect()
    }

    /// What `annotation` of `state` means for the kernel of `predecessor`.
    fn traced_back(
        &self,
        annotation: &Annotation,
        state: StateId,
        predecessor: StateId,
    ) -> Annotation {
        let kernel = &self.flow.cores.states[state].kernel;
        let trace = |(rule, condition): &(RuleId, Condition)| match condition {
            Condition::Always => Some((*rule, Condition::Always)),
            Condition::Through(items) => {
                let sources =
                    items.iter().map(|item| self.flow.source_before(predecessor, kernel[item]));
                Some((*rule, self.condition(predecessor, annotation.token, sources)?))
            }
        };
        Annotation {
            reductions: annotation.reductions.iter().filter_map(trace).collect(),
            ..*annotation
        }
    }

    fn annotate(
        &self,
        budget: &mut Budget,
    ) -> Result<IdVec<StateId, FxHashSet<Annotation>>, Diagnostic> {
        let (grammar, states) = (self.flow.grammar, &self.flow.cores.states);
        let predecessors = self.flow.cores.predecessors();
        let mut annotations: IdVec<StateId, FxHashSet<Annotation>> =
            vec![FxHashSet::default(); states.len()].into();
        for origin in states.ids() {
            let mut pending: Vec<_> =
                self.inadequacies(origin).into_iter().map(|found| (origin, found)).collect();
            while let Some((state, annotation)) = pending.pop() {
                budget.spend(annotation.reductions.len().pow(2) / 4 + 1);
                if budget.is_spent() {
                    return Err(
                        budget.refusal(grammar, std::iter::once(states[origin].kernel.as_slice()))
                    );
                }
                if annotations[state].contains(&annotation) || annotation.is_stable(grammar) {
                    continue;
                }
                budget.spend(8 + 10 * annotation.reductions.len());
                pending.extend(
                    predecessors[state]
                        .iter()
                        .map(|&p| (p, self.traced_back(&annotation, state, p))),
                );
                annotations[state].insert(annotation);
            }
        }
        Ok(annotations)
    }
}

struct Ielr<'a> {
    grammar: &'a Grammar,
    annotations: IdVec<StateId, FxHashSet<Annotation>>,
    /// For each kernel item, the tokens that some annotation asks about.
    relevant: IdVec<StateId, Vec<TokenSet>>,
    copies: IdVec<StateId, Vec<StateId>>,
}

impl Policy for Ielr<'_> {
    fn tracked(&self, core: StateId, position: usize, lookaheads: &TokenSet) -> TokenSet {
        let mut tracked = self.relevant[core][position].clone();
        if !tracked.is_empty() {
            tracked.intersect_with(lookaheads);
        }
        tracked
    }

    fn find(
        &self,
        core: StateId,
        lookaheads: &[TokenSet],
        current: Option<StateId>,
        isocores: &Isocores,
        budget: &mut Budget,
    ) -> Option<StateId> {
        current.into_iter().chain(self.copies[core].iter().copied()).find(|&copy| {
            let own = &isocores[copy].lookaheads;
            own == lookaheads
                || self.annotations[core].iter().all(|annotation| {
                    budget.spend(1);
                    annotation.can_merge(self.grammar, own, lookaheads)
                })
        })
    }

    fn record(&mut self, core: StateId, _: &[TokenSet], isocore: StateId) {
        self.copies[core].push(isocore);
    }
}

/// The split automaton, with its lookahead sets still to be found.
pub(super) fn split(grammar: &Grammar, cores: Automaton) -> Result<Automaton, Diagnostic> {
    let flow = Flow::new(grammar, &cores);
    let mut budget = Budget::default();
    let annotations =
        Annotator { flow: &flow, lalr: flow.merged_lookaheads() }.annotate(&mut budget)?;
    if annotations.iter().all(FxHashSet::is_empty) {
        return Ok(cores);
    }
    let relevant = cores.states.enumerate().map(|(id, state)| {
        let mut tokens = vec![TokenSet::new(); state.kernel.len()];
        for annotation in &annotations[id] {
            for (_, condition) in &annotation.reductions {
                if let Condition::Through(items) = condition {
                    for item in items {
                        tokens[item].insert(annotation.token);
                    }
                }
            }
        }
        tokens
    });
    let copies = vec![Vec::new(); cores.states.len()].into();
    split::split(&flow, Ielr { grammar, relevant: relevant.collect(), annotations, copies }, budget)
}
