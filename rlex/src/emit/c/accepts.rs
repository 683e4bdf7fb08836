//! The ways from states that are code to the actions. `yyl_rN` is entered with `yy_cp` behind a match
//! of rule N, and `yyl_pN` likewise for the rule in `yy_act`, of which N is the first peer.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use ryacc_common::code::Code;
use ryacc_common::emit;

use super::actions::{self, Entries};
use crate::automaton::Trailing;
use crate::emit::Job;
use crate::ids::RuleId;
use crate::plan::{Lines, RulePlan};

/// So many families get their own copy of the code that sets `yytext`, and jump straight to the action.
const MOST_SHORTCUTS: usize = 32;

/// The jumps so far to rules that are peers.
#[derive(Default)]
struct Family {
    members: BTreeSet<RuleId>,
    /// Whether one goes to `yyl_pN`.
    is_entered: bool,
    /// Whether one is made without a look at the next byte.
    is_unseen: bool,
    rank: u32,
}

pub struct Accepts<'a> {
    job: Job<'a>,
    pub may_skip: bool,
    /// By their first peer.
    families: BTreeMap<RuleId, Family>,
    /// The actions that have been jumped into.
    pub entries: Entries,
    /// Whether `YYL_SKIP` and `yyl_word` have been used.
    pub has_skipped: bool,
    pub tests_words: bool,
}

impl<'a> Accepts<'a> {
    pub fn new(job: Job<'a>) -> Self {
        Self {
            job,
            may_skip: actions::may_be_skipped(job.spec),
            families: BTreeMap::new(),
            entries: Entries::new(),
            has_skipped: false,
            tests_words: false,
        }
    }

    /// The statement that accepts `rule` at the cursor, where the byte is known not to be NUL.
    pub fn here(&mut self, rule: RuleId) -> String {
        self.family(rule).members.insert(rule);
        format!("goto yyl_r{};", rule.number())
    }

    /// The statements that take the byte at the cursor, and accept `rule`.
    pub fn after_byte(&mut self, rule: RuleId) -> String {
        self.family(rule).is_unseen = true;
        format!("++yy_cp; {}", self.here(rule))
    }

    /// The same for whichever peer of `rule` is in `yy_act`.
    pub fn peer_after_byte(&mut self, rule: RuleId) -> String {
        let family = self.family(rule);
        (family.is_unseen, family.is_entered) = (true, true);
        format!("++yy_cp; goto yyl_p{};", self.job.plan.rules[rule].peer.number())
    }

    fn family(&mut self, rule: RuleId) -> &mut Family {
        let RulePlan { peer, rank, .. } = self.job.plan.rules[rule];
        let family = self.families.entry(peer).or_default();
        family.rank = family.rank.max(rank);
        family
    }

    /// Prints each `yyl_rN` and `yyl_pN`, the likeliest first.
    pub fn print(&mut self, out: &mut Code) {
        let Job { spec, automaton, plan, .. } = self.job;
        let reachable = actions::reachable_by_label(spec);
        let mut families = Vec::from_iter(std::mem::take(&mut self.families));
        families.sort_by_key(|(_, family)| Reverse(family.rank));
        for (place, (peer, family)) in families.into_iter().enumerate() {
            let has_label = family.is_entered || family.members.len() > 1;
            for rule in family.members {
                emit!(out, "  yyl_r{0}:\n    yy_act = {0};", rule.number());
                if has_label {
                    emit!(out, "    goto yyl_p{};", peer.number());
                }
            }
            if has_label {
                emit!(out, "  yyl_p{}:", peer.number());
            }
            // A scanner that is not interactive reads on if the buffer ends here.
            if family.is_unseen && !spec.options.is_interactive() {
                emit!(out, "    if (YYL_RARELY(!*yy_cp)) goto yyl_slowly;");
            }
            let action = plan.leaders[spec.rules[peer].action];
            let has_shortcut = (place < MOST_SHORTCUTS || plan.rules[peer].skips)
                && reachable[action.index()]
                && !spec.options.features.locations
                && matches!(automaton.rules[peer].trailing, Trailing::None);
            if has_shortcut {
                self.shortcut(peer, out);
                emit!(out, "    goto yyl_a{action};");
                self.entries.insert(action);
            } else {
                emit!(out, "    goto yyl_matched;");
            }
        }
    }

    /// Does what `yyl_matched` would do for `rule`.
    fn shortcut(&mut self, rule: RuleId, out: &mut Code) {
        let spec = self.job.spec;
        let plan = self.job.plan.rules[rule];
        let (lines, ends_line) = match plan.lines {
            Lines::NONE => (None, "0"),
            Lines::Exactly(count) => (Some(count.to_string()), "yy_cp[-1] == '\\n'"),
            Lines::Varying => (Some("YYL_NEWLINES(yy_bp, yy_cp)".to_owned()), "yy_cp[-1] == '\\n'"),
        };
        if plan.hosts_keywords {
            emit!(out, "    if (YYL_MAY_BE_WORD) goto yyl_word;");
            self.tests_words = true;
        }
        if let Some(lines) = lines.filter(|_| spec.options.features.yylineno) {
            emit!(out, "    YYL_ADD_LINES({lines})");
        }
        if plan.skips && self.may_skip {
            emit!(out, "    if (YYL_SKIPS) YYL_SKIP({ends_line})");
            self.has_skipped = true;
        }
        if spec.uses.reject {
            emit!(out, "    YYL_NOTE_MATCH");
        }
        if spec.has_line_start_rules() {
            emit!(out, "    YY_AT_BOL() = {ends_line};");
        }
        emit!(out, "    YY_DO_BEFORE_ACTION");
    }
}
