//! The inner loop: shifts and reductions, with all that changes often in locals.

use super::stack::{Frame, Probe, copy_states};
use super::step::Shape;
use super::tables::{END, Fed, NO_ROW, NO_SYMBOL, listed};
use super::{Driver, Fault, Grammar, Host, Move, Step, watch};
use crate::Location;

/// Why the loop returned. It can be entered again at any of these points.
pub(super) enum Pause<G: Grammar> {
    /// A push parser has used up its token.
    Waiting,
    Accepted,
    /// The next step needs more room on the stack.
    Full,
    /// Only while the driver asks for a pause after each shift.
    Shifted,
    /// A rule whose action said `yyclearin` has been reduced.
    Cleared,
    /// The lookahead does not fit.
    Unexpected,
    /// The lexer failed.
    Unreadable(Fault<G>),
    /// An action stopped its rule, and has taken the values of the `length` topmost symbols.
    Stopped {
        length: usize,
        location: G::Location,
        cleared: bool,
    },
}

impl<G: Grammar> Driver<G> {
    /// The base of the state's row of actions, or [`NO_ROW`] plus its only action.
    #[inline(always)]
    fn row(state: usize) -> u32 {
        match G::TABLES.bases[state] {
            0 if G::THEN.is_empty() => NO_ROW + u32::from(G::TABLES.defaults[state]),
            base => base,
        }
    }

    /// The [`row`](Self::row) of `target`, which the row at `base` lists in `column`. It is found
    /// beside `target`, so that the two loads do not wait for each other.
    #[inline(always)]
    fn row_after(base: u32, column: usize, target: usize) -> u32 {
        match G::THEN.is_empty() {
            true => Self::row(target),
            false => G::THEN[base as usize + column],
        }
    }

    /// The lexer and the actions are each called from one place only, so that they are inlined.
    #[inline(never)]
    pub(super) fn advance(&mut self, host: &mut impl Host<G>) -> Pause<G> {
        let tables = G::TABLES;
        let frames = self.stack.frames.as_mut_slice();
        let (mut state, mut top) = (self.stack.state, self.stack.top);
        let mut row = Self::row(state);
        let mut symbol = self.ahead.symbol;
        let mut is_checked = false;

        let pause = loop {
            macro_rules! shift {
                ($frame:expr, $target:expr, $token:expr, $location:expr) => {{
                    *$frame = Frame { below: state as u16, location: $location };
                    let (slot, location) = (top + 1, &$frame.location);
                    self.values.watch(Move::Shift { symbol, slot, state: $target, location });
                    row = Self::row_after(row, symbol, $target);
                    (state, top, symbol) = ($target, top + 1, NO_SYMBOL);
                    if let Some(token) = $token {
                        self.values.shift(token);
                    }
                    if (G::RECOVERS || G::REPAIRS) && self.pauses_after_shifts {
                        break Pause::Shifted;
                    }
                    continue;
                }};
            }

            let listed_action = if row >= NO_ROW {
                Some((row - NO_ROW) as usize)
            } else if symbol != NO_SYMBOL {
                let action = listed(tables.actions, row, symbol);
                if let Some(target) = action.filter(|&action| action < tables.first_rule) {
                    let Some(frame) = frames.get_mut(top + 1) else { break Pause::Full };
                    shift!(frame, target, self.ahead.token.take(), self.ahead.location.clone());
                }
                action
            } else {
                let (token, location) = match watch::read(&mut self.values, host) {
                    Some(Ok(read)) => read,
                    Some(Err(error)) => break Pause::Unreadable(error),
                    None => break Pause::Waiting,
                };
                symbol = match &token {
                    Some(token) => G::symbol(token),
                    None => END,
                };
                self.ahead.location = location.clone();
                is_checked = false;
                if G::REPAIRS || G::WORDING.is_some() {
                    if self.repairs.log.is_full() {
                        self.repairs.log.turn(copy_states(&frames[..=top], state));
                    }
                    self.repairs.log.note(symbol, &location, token.as_ref());
                }
                let action = listed(tables.actions, row, symbol);
                let target = action.filter(|&action| action < tables.first_rule);
                // Most tokens are shifted at once, and need never leave the registers.
                if let Some(target) = target
                    && let Some(frame) = frames.get_mut(top + 1)
                {
                    shift!(frame, target, token, location);
                }
                self.ahead.token = token;
                self.stack.mark.set(state, top);
                if target.is_some() {
                    break Pause::Full;
                }
                action
            };

            let action = listed_action.unwrap_or_else(|| tables.default_action(state));
            if action >= tables.error {
                break if action == tables.error { Pause::Unexpected } else { Pause::Accepted };
            }
            if G::CHECKS_LOOKAHEAD && !is_checked && row < NO_ROW {
                let mut probe = Probe::new(frames, top, state, &mut self.stack.scratch);
                if tables.feed(&mut probe, symbol) == Fed::Refused {
                    break Pause::Unexpected;
                }
                is_checked = true;
            }

            let rule = action - tables.first_rule;
            let length = tables.length(rule);
            let first = top + 1 - length;
            let covered = if length == 0 {
                let Some(frame) = frames.get_mut(first) else { break Pause::Full };
                if symbol != NO_SYMBOL {
                    self.stack.mark.save(first, frame.below);
                }
                frame.below = state as u16;
                frames[top].location.after()
            } else {
                let mut start = first;
                while G::TRIMS_LOCATIONS && start < top && frames[start].location.is_empty() {
                    start += 1;
                }
                frames[start].location.through(&frames[top].location)
            };
            let lhs = tables.lhs(rule);
            let usual = tables.goto_defaults[lhs].into();
            let shape = Shape {
                length,
                gotos: tables.goto_bases[lhs],
                state: usual,
                row: Self::row(usual),
            };
            let mut step = Step::new(rule, shape, covered, &frames[..=top], &mut self.status);
            let went_on = host.reduce(&mut self.values, &mut step);
            let (shape, covered, cleared) = step.finish();
            let length = shape.length;
            if !went_on {
                break Pause::Stopped { length, location: covered, cleared };
            }
            top = top + 1 - length;
            frames[top].location = covered;
            let uncovered = frames[top].below.into();
            (state, row) = match listed(tables.gotos, shape.gotos, uncovered) {
                Some(target) => (target, Self::row_after(shape.gotos, uncovered, target)),
                None => (shape.state, shape.row),
            };
            if G::IS_WATCHED {
                let location = &frames[top].location;
                self.values.watch(Move::Reduce { rule, slot: top, state, location });
            }
            if cleared {
                break Pause::Cleared;
            }
        };

        (self.stack.state, self.stack.top) = (state, top);
        self.ahead.symbol = symbol;
        pause
    }
}
