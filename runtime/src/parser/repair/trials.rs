//! The stacks and the input on which repairs are tried.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use crate::parser::tables::{END, Fed, States, Tables};

/// A repair holds once this many tokens after its last edit are shifted.
pub const SHIFTS_TO_SUCCEED: usize = 3;
/// A grammar may name the end of the input in its rules, and so shift it more than once.
const MAX_END_SHIFTS: usize = 16;

/// The tokens read so far, from the one at fault on.
#[derive(Default)]
pub struct Input(Vec<u16>);

impl Input {
    pub fn push(&mut self, symbol: usize) {
        self.0.push(symbol as u16);
    }

    /// Whether the first `count` tokens are known.
    pub fn reaches(&self, count: usize) -> bool {
        count <= self.0.len() || self.0.last().is_some_and(|&last| usize::from(last) == END)
    }

    pub fn get(&self, position: usize) -> usize {
        self.0.get(position).map_or(END, |&symbol| symbol.into())
    }
}

/// Names a whole stack. Equal stacks have equal names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct StackId(usize);

/// Every stack tried so far, as a tree in which they share what lies below.
pub struct Trials {
    /// The parser's own states. Its lowest `n + 1` are the stack named `n`.
    real: Vec<u16>,
    /// The other stacks, each as what lies below and its top state.
    added: Vec<(StackId, u16)>,
    names: BTreeMap<(StackId, u16), StackId>,
    scratch: Vec<u16>,
    /// The tokens tried, and the shifts and reductions that they led to.
    pub work: usize,
}

impl Trials {
    pub fn new(real: Vec<u16>) -> Self {
        Self { real, added: Vec::new(), names: BTreeMap::new(), scratch: Vec::new(), work: 0 }
    }

    pub fn real_states(&self) -> &[u16] {
        &self.real
    }

    /// The parser's stack without its `dropped` topmost symbols.
    pub fn real(&self, dropped: usize) -> StackId {
        StackId(self.real.len() - 1 - dropped)
    }

    /// What `token` does to `stack`, and the stack after it if it is shifted.
    pub fn feed(&mut self, tables: &Tables, stack: StackId, token: usize) -> (Fed, StackId) {
        self.scratch.clear();
        self.work += 1;
        let mut trial = Trial { trials: self, kept: stack };
        let mut fed = tables.feed(&mut trial, token);
        if token == END {
            for _ in 1..MAX_END_SHIFTS {
                if fed == Fed::Shifted {
                    fed = tables.feed(&mut trial, END);
                }
            }
            return (if fed == Fed::Accepted { fed } else { Fed::Refused }, stack);
        }
        let mut stack = trial.kept;
        if fed == Fed::Shifted {
            for index in 0..self.scratch.len() {
                stack = self.name(stack, self.scratch[index]);
            }
        }
        (fed, stack)
    }

    fn name(&mut self, below: StackId, state: u16) -> StackId {
        if self.real.get(below.0 + 1) == Some(&state) {
            return StackId(below.0 + 1);
        }
        *self.names.entry((below, state)).or_insert_with(|| {
            self.added.push((below, state));
            StackId(self.real.len() + self.added.len() - 1)
        })
    }

    fn split(&self, stack: StackId) -> (StackId, u16) {
        match stack.0.checked_sub(self.real.len()) {
            Some(index) => self.added[index],
            None => (StackId(stack.0.saturating_sub(1)), self.real[stack.0]),
        }
    }
}

/// A named stack with the scratch states on top; most trials fail, and need no name.
struct Trial<'a> {
    trials: &'a mut Trials,
    kept: StackId,
}

impl States for Trial<'_> {
    fn top(&self) -> usize {
        let pushed = self.trials.scratch.last().copied();
        pushed.unwrap_or_else(|| self.trials.split(self.kept).1).into()
    }

    fn push(&mut self, state: usize) {
        self.trials.scratch.push(state as u16);
        self.trials.work += 1;
    }

    fn pop(&mut self, count: usize) {
        for _ in 0..count {
            if self.trials.scratch.pop().is_none() {
                self.kept = self.trials.split(self.kept).0;
            }
        }
    }
}
