//! The packed automaton, and running it without values to see what it would do.

pub(super) const END: usize = 0;
pub(super) const ERROR: usize = 1;
/// A token that the grammar does not know.
pub(super) const UNDEFINED: usize = 2;
pub(super) const NO_SYMBOL: usize = usize::MAX;

/// How many reductions in a row a trial may make without shrinking the stack. Only a cyclic
/// grammar makes more.
pub(super) const MAX_IDLE_REDUCTIONS: usize = 1 << 14;

/// Above every base in [`Tables::bases`].
pub const NO_ROW: u32 = 1 << 30;

/// Rows are packed by displacement: a row has a value in a column exactly when the cell at its
/// base plus the column has that column in its low half. The value is the high half.
///
/// An action is one number: a shift is its target state, then come the rules, error and accept.
#[derive(Debug)]
pub struct Tables {
    /// For each state, the base of its row of actions. If it reads no lookahead, this is [`NO_ROW`]
    /// plus its action, or 0 in what 0.1.0 wrote. The last state is an extra one, which refuses
    /// every token.
    pub bases: &'static [u32],
    /// For each state, the action for tokens that its row lacks.
    pub defaults: &'static [u16],
    /// For each state, the symbol that leads to it.
    pub symbols: &'static [u16],
    /// Cells whose columns are tokens.
    pub actions: &'static [u32],
    /// The action that reduces by rule 0.
    pub first_rule: usize,
    /// The action for an error; the next one accepts.
    pub error: usize,
    /// For each rule, the length of its right side.
    pub lengths: &'static [u16],
    /// For each rule, its left side, counted from the first nonterminal.
    pub left_sides: &'static [u16],
    /// For each nonterminal, the base of its row of gotos.
    pub goto_bases: &'static [u32],
    /// For each nonterminal, the target from states that its row lacks.
    pub goto_defaults: &'static [u16],
    /// Cells whose columns are states.
    pub gotos: &'static [u32],
    /// Tokens are the symbols below this.
    pub token_count: usize,
    /// The tokens' names; for repair, the nonterminals' too.
    pub names: &'static [&'static str],
    /// In a repairing parser that 0.1.0 wrote, the tokens that may be inserted, each with 1 if its
    /// value must be made up. Later ones have a [`Guide`](super::Guide).
    pub insertable: &'static [[u16; 2]],
    /// For repair, the place in `exits` of each state's number of ways out, which they follow.
    pub exit_starts: &'static [u32],
    /// A way out finishes a rule that is under way. It is the number of the rule's symbols on the
    /// stack, its left side, a number of tokens, and those tokens.
    pub exits: &'static [u16],
}

/// A stack of states on which moves can be tried.
pub(super) trait States {
    fn top(&self) -> usize;
    fn push(&mut self, state: usize);
    fn pop(&mut self, count: usize);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fed {
    Shifted,
    Accepted,
    Refused,
}

/// The value in `column` of the row at `base`, if it has one.
#[inline(always)]
pub(super) fn listed(cells: &[u32], base: u32, column: usize) -> Option<usize> {
    let &cell = cells.get(base as usize + column)?;
    (cell as u16 == column as u16).then_some((cell >> 16) as usize)
}

impl Tables {
    #[inline(always)]
    pub(super) fn needs_lookahead(&self, state: usize) -> bool {
        (1..NO_ROW).contains(&self.bases[state])
    }

    #[inline(always)]
    pub(super) fn default_action(&self, state: usize) -> usize {
        self.defaults[state].into()
    }

    #[inline(always)]
    pub(super) fn action(&self, state: usize, token: usize) -> usize {
        listed(self.actions, self.bases[state], token).unwrap_or_else(|| self.default_action(state))
    }

    #[inline(always)]
    pub(super) fn goto(&self, state: usize, nonterminal: usize) -> usize {
        listed(self.gotos, self.goto_bases[nonterminal], state)
            .unwrap_or_else(|| self.goto_defaults[nonterminal].into())
    }

    #[inline(always)]
    pub(super) fn length(&self, rule: usize) -> usize {
        self.lengths[rule].into()
    }

    #[inline(always)]
    pub(super) fn lhs(&self, rule: usize) -> usize {
        self.left_sides[rule].into()
    }

    #[inline]
    pub(super) fn refusing_state(&self) -> usize {
        self.bases.len() - 1
    }

    /// The state after shifting `error`, if `state` can.
    #[inline]
    pub(super) fn error_target(&self, state: usize) -> Option<usize> {
        Some(self.action(state, ERROR)).filter(|&action| action < self.first_rule)
    }

    /// Makes the reductions that `token` calls for, and shifts it.
    #[inline]
    pub(super) fn feed(&self, states: &mut impl States, token: usize) -> Fed {
        let (mut height, mut lowest, mut idle) = (0_isize, 0, 0);
        while idle < MAX_IDLE_REDUCTIONS {
            let action = self.action(states.top(), token);
            if action < self.first_rule {
                states.push(action);
                let accepts = self.default_action(action) > self.error;
                return if accepts { Fed::Accepted } else { Fed::Shifted };
            }
            if action >= self.error {
                break;
            }
            let rule = action - self.first_rule;
            states.pop(self.length(rule));
            states.push(self.goto(states.top(), self.lhs(rule)));
            height += 1 - self.length(rule) as isize;
            (lowest, idle) = if height < lowest { (height, 0) } else { (lowest, idle + 1) };
        }
        Fed::Refused
    }
}
