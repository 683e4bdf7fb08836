//! A plain interpreter of the parse table, error recovery included: the oracle for every target.

use crate::automaton::StateId;
use crate::grammar::{Grammar, RuleId, TokenId};
use crate::table::{Action, ParseTable};

/// After an error, this many tokens must be shifted before another is reported.
const QUIET_SHIFTS: u8 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// The scanner was called.
    Read(TokenId),
    /// Of the lookahead, or in recovery of `error`.
    Shift(TokenId, StateId),
    Reduce(RuleId),
    /// Recovery starts with the next step. `reported` says whether `yyerror` is called.
    Error {
        reported: bool,
    },
    /// Recovery dropped the lookahead.
    Discard(TokenId),
    /// Recovery dropped the top state.
    Pop(StateId),
    Accept,
    /// Recovery failed.
    Abort,
    /// The way that conflicts were resolved makes the parser reduce for ever.
    Loop,
}

impl Event {
    pub fn is_final(self) -> bool {
        matches!(self, Self::Accept | Self::Abort | Self::Loop)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Parsing,
    Discarding,
    Popping,
}

#[derive(Clone)]
pub struct Machine<'a> {
    grammar: &'a Grammar,
    table: &'a ParseTable,
    stack: Vec<StateId>,
    lookahead: Option<TokenId>,
    mode: Mode,
    quiet_shifts: u8,
    /// The stack after the last shift was `stack[..untouched]`, then `undone` backwards.
    untouched: usize,
    undone: Vec<StateId>,
    reductions_since_shift: usize,
}

impl<'a> Machine<'a> {
    pub fn new(grammar: &'a Grammar, table: &'a ParseTable) -> Self {
        Self {
            grammar,
            table,
            stack: vec![StateId::START],
            lookahead: None,
            mode: Mode::Parsing,
            quiet_shifts: 0,
            untouched: 1,
            undone: Vec::new(),
            reductions_since_shift: 0,
        }
    }

    /// Every event of parsing `tokens`, after which the input gives `$end`.
    pub fn events(
        mut self,
        tokens: impl IntoIterator<Item = TokenId>,
    ) -> impl Iterator<Item = Event> {
        let mut tokens = tokens.into_iter();
        let mut has_ended = false;
        std::iter::from_fn(move || {
            let event =
                (!has_ended).then(|| self.step(|| tokens.next().unwrap_or(TokenId::END)))?;
            has_ended = event.is_final();
            Some(event)
        })
    }

    pub fn stack(&self) -> &[StateId] {
        &self.stack
    }

    pub fn lookahead(&self) -> Option<TokenId> {
        self.lookahead
    }

    /// Takes one step, calling `read` exactly when a generated parser calls the scanner.
    pub fn step(&mut self, read: impl FnOnce() -> TokenId) -> Event {
        if self.mode != Mode::Parsing {
            return self.recover();
        }
        let row = &self.table.rows[self.top()];
        let action = match self.lookahead {
            Some(token) => row.action(token),
            None if row.needs_lookahead() => {
                let token = read();
                // A scanner that returns `error` has reported the mistake itself.
                self.lookahead =
                    Some(if token == TokenId::ERROR { TokenId::UNDEFINED } else { token });
                self.mode = if token == TokenId::ERROR { Mode::Popping } else { Mode::Parsing };
                return Event::Read(token);
            }
            None => row.default,
        };
        match action {
            Action::Accept => Event::Accept,
            Action::Shift(target) => {
                self.quiet_shifts = self.quiet_shifts.saturating_sub(1);
                self.lookahead = None;
                self.shift(target)
            }
            Action::Reduce(rule) => self.reduce(rule),
            Action::Error => {
                self.mode = if self.quiet_shifts == QUIET_SHIFTS {
                    Mode::Discarding
                } else {
                    Mode::Popping
                };
                Event::Error { reported: self.quiet_shifts == 0 }
            }
        }
    }

    /// Exactly the tokens that could have come after the last one shifted, in symbol order.
    pub fn expected(&self) -> Vec<TokenId> {
        let settled: Vec<StateId> =
            self.stack[..self.untouched].iter().chain(self.undone.iter().rev()).copied().collect();
        let can_shift = |&token: &TokenId| {
            let mut trial = Self {
                stack: settled.clone(),
                lookahead: Some(token),
                ..Self::new(self.grammar, self.table)
            };
            trial.untouched = settled.len();
            loop {
                match trial.step(|| token) {
                    Event::Reduce(_) => {}
                    event => return matches!(event, Event::Shift(..)),
                }
            }
        };
        self.grammar.tokens().filter(|&token| token != TokenId::ERROR).filter(can_shift).collect()
    }

    fn top(&self) -> StateId {
        self.stack[self.stack.len() - 1]
    }

    fn shift(&mut self, target: StateId) -> Event {
        self.stack.push(target);
        self.untouched = self.stack.len();
        self.undone.clear();
        self.reductions_since_shift = 0;
        Event::Shift(TokenId::new(self.table.automaton.states[target].symbol.index()), target)
    }

    fn truncate(&mut self, depth: usize) {
        if depth < self.untouched {
            self.undone.extend(self.stack[depth..self.untouched].iter().rev());
            self.untouched = depth;
        }
        self.stack.truncate(depth);
    }

    fn reduce(&mut self, id: RuleId) -> Event {
        // A parse that ends reduces by each rule a few times at most for each state that it pops.
        self.reductions_since_shift += 1;
        if self.reductions_since_shift > 1_000 + (self.undone.len() + 4) * self.grammar.rules.len()
        {
            return Event::Loop;
        }
        let rule = &self.grammar.rules[id];
        self.truncate(self.stack.len() - rule.rhs.len());
        self.stack.extend(self.table.automaton.states[self.top()].target(rule.lhs));
        Event::Reduce(id)
    }

    fn recover(&mut self) -> Event {
        if std::mem::replace(&mut self.mode, Mode::Popping) == Mode::Discarding {
            match self.lookahead.take() {
                Some(TokenId::END) => return Event::Abort,
                Some(token) => return Event::Discard(token),
                None => {}
            }
        }
        self.quiet_shifts = QUIET_SHIFTS;
        let top = self.top();
        if let Action::Shift(target) = self.table.rows[top].action(TokenId::ERROR) {
            self.mode = Mode::Parsing;
            return self.shift(target);
        }
        if self.stack.len() == 1 {
            return Event::Abort;
        }
        self.truncate(self.stack.len() - 1);
        Event::Pop(top)
    }
}
