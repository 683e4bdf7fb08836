//! Left corners: the symbols that stand first in what a nonterminal derives.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use ryacc_common::id::IdVec;

use super::{DETOUR, SYMBOL, Work};
use crate::automaton::{Item, TokenSet};
use crate::explain::atlas::Atlas;
use crate::explain::frontier::Frontier;
use crate::grammar::{RuleId, SymbolId};

/// A symbol's corners, itself included. The cost of each is that of the climb back up.
pub type Descent = Frontier<SymbolId, RuleId>;

/// Each answer is kept for later conflicts.
pub struct Corners<'a> {
    atlas: &'a Atlas<'a>,
    work: Work,
    /// The rules that start with each symbol.
    led_by: IdVec<SymbolId, Vec<RuleId>>,
    descents: IdVec<SymbolId, Option<Rc<Descent>>>,
    climbs: FxHashMap<(SymbolId, SymbolId), Rc<[RuleId]>>,
    openings: FxHashMap<(SymbolId, SymbolId), (Rc<TokenSet>, bool)>,
    shared: FxHashMap<[SymbolId; 2], Rc<[(SymbolId, u32)]>>,
    nullable: FxHashMap<SymbolId, Rc<[SymbolId]>>,
}

impl<'a> Corners<'a> {
    pub fn new(atlas: &'a Atlas<'a>, work: Work) -> Self {
        let count = atlas.grammar.symbols.len();
        let mut led_by: IdVec<SymbolId, Vec<RuleId>> = vec![Vec::new(); count].into();
        for (id, rule) in atlas.grammar.rules.enumerate() {
            rule.rhs.first().into_iter().for_each(|&first| led_by[first].push(id));
        }
        Self {
            atlas,
            work,
            led_by,
            descents: vec![None; count].into(),
            climbs: FxHashMap::default(),
            openings: FxHashMap::default(),
            shared: FxHashMap::default(),
            nullable: FxHashMap::default(),
        }
    }

    pub fn of(&mut self, top: SymbolId) -> Rc<Descent> {
        let (atlas, work) = (self.atlas, &self.work);
        let descend = || {
            let mut search = Frontier::new([top]);
            while let Some(visit) = search.take() {
                for &rule in &atlas.rules[visit.node] {
                    if let [first, rest @ ..] = &atlas.grammar.rules[rule].rhs[..] {
                        let length = rest.iter().filter(|&&it| !atlas.sets.nullable[it]).count();
                        search.offer(visit, rule, *first, SYMBOL * length as u32 + 1);
                    }
                }
            }
            work.spend_on_lookups(search.size());
            Rc::new(search)
        };
        self.descents[top].get_or_insert_with(descend).clone()
    }

    /// The rules that lead one step from the corner `from` towards `top`.
    pub fn climbs(&mut self, top: SymbolId, from: SymbolId) -> Rc<[RuleId]> {
        if let Some(known) = self.climbs.get(&(top, from)) {
            return known.clone();
        }
        let (corners, rules) = (self.of(top), &self.atlas.grammar.rules);
        self.work.spend_on_lookups(self.led_by[from].len());
        let led = self.led_by[from].iter().copied();
        let found: Rc<[RuleId]> = led.filter(|&it| corners.find(rules[it].lhs).is_some()).collect();
        self.climbs.insert((top, from), found.clone());
        found
    }

    /// The tokens that a climb can start with, and whether it can do without any.
    pub fn opening(&mut self, top: SymbolId, from: SymbolId) -> (Rc<TokenSet>, bool) {
        if let Some(known) = self.openings.get(&(top, from)) {
            return known.clone();
        }
        let (mut first, mut pending) = (TokenSet::new(), vec![from]);
        let mut reached: FxHashSet<SymbolId> = [from].into_iter().collect();
        while let Some(symbol) = pending.pop() {
            let climbs = self.climbs(top, symbol);
            self.work.spend_on_lookups(climbs.len());
            for item in climbs.iter().map(|&rule| Item { rule, dot: 1 }) {
                let (rest, lhs) = (item.rest(self.atlas.grammar), self.atlas.lhs(item));
                first.union_with(&self.atlas.sets.first_of(rest));
                if self.atlas.sets.is_nullable(rest) && reached.insert(lhs) {
                    pending.push(lhs);
                }
            }
        }
        let opening = (Rc::new(first), reached.contains(&top));
        self.openings.insert((top, from), opening.clone());
        opening
    }

    /// The corners of `top` that can derive nothing.
    pub fn nullable(&mut self, top: SymbolId) -> Rc<[SymbolId]> {
        let (corners, nullable) = (self.of(top), &self.atlas.sets.nullable);
        let find = || corners.visits().map(|it| it.node).filter(|&it| nullable[it]).collect();
        self.nullable.entry(top).or_insert_with(find).clone()
    }

    /// The corners with which both `tops` may start, each with a cost. Of those that would go on
    /// alike, as hundreds of keywords do, there is only one.
    pub fn shared(&mut self, tops: [SymbolId; 2]) -> Rc<[(SymbolId, u32)]> {
        if let Some(known) = self.shared.get(&tops) {
            return known.clone();
        }
        let ([one, other], rules) = (tops.map(|top| self.of(top)), &self.atlas.grammar.rules);
        self.work.spend_on_lookups(one.size());
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        for corner in one.visits().map(|it| it.node).filter(|&it| other.find(it).is_some()) {
            let climbs = tops.map(|top| self.climbs(top, corner));
            let sequel = |rule: &RuleId| (rules[*rule].lhs, &rules[*rule].rhs[1..]);
            let sequels = climbs.each_ref().map(|own| own.iter().map(sequel).collect::<Vec<_>>());
            let is_covered = climbs[0] == climbs[1];
            if tops.contains(&corner) {
                found.push((corner, if tops[0] == tops[1] { DETOUR } else { 0 }));
            } else if !(is_covered && climbs[0].len() == 1) && seen.insert(sequels) {
                found.push((corner, if is_covered { 2 * DETOUR } else { 0 }));
            }
        }
        self.shared.entry(tops).or_insert(found.into()).clone()
    }
}
