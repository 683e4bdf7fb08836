//! What an action can see of the parser, and do to it.

use alloc::vec::Vec;

use super::stack::Frame;
use crate::Location;

/// What an action returns: the rule's value, `None` once it has stopped the rule, or the error of
/// a `?`. Stopping cannot be an error too, or `?` could not convert to `E` alone.
pub type Outcome<T, E> = Result<Option<T>, E>;

pub(super) enum Stop<E> {
    Accept,
    Abort,
    Reject(Option<E>),
    Fail(E),
}

pub(super) struct Status<E> {
    /// How many tokens must be shifted before a syntax error is reported again.
    pub quiet: u8,
    pub errors: usize,
    pub stop: Option<Stop<E>>,
}

impl<E> Status<E> {
    pub fn new() -> Self {
        Self { quiet: 0, errors: 0, stop: None }
    }

    #[cold]
    fn fail(&mut self, error: E) -> bool {
        self.stop = Some(Stop::Fail(error));
        false
    }
}

/// What the stack of states needs to know of a rule.
#[derive(Clone, Copy, Default)]
pub(super) struct Shape {
    pub length: usize,
    /// The base of the left side's row of gotos.
    pub gotos: u32,
    /// Where the left side leads from states that this row lacks, and that state's own base.
    pub state: usize,
    pub row: u32,
}

/// One reduction.
pub struct Step<'a, E, L> {
    /// The rule's number.
    pub rule: usize,
    shape: Shape,
    /// `@$`.
    pub location: L,
    frames: &'a [Frame<L>],
    status: &'a mut Status<E>,
    cleared: bool,
}

impl<'a, E, L: Location> Step<'a, E, L> {
    #[inline(always)]
    pub(super) fn new(
        rule: usize,
        shape: Shape,
        location: L,
        frames: &'a [Frame<L>],
        status: &'a mut Status<E>,
    ) -> Self {
        Self { rule, shape, location, frames, status, cleared: false }
    }

    /// The rule's shape and location, and whether the lookahead is to be dropped.
    #[inline(always)]
    pub(super) fn finish(self) -> (Shape, L, bool) {
        (self.shape, self.location, self.cleared)
    }

    /// Says again, as constants, what the tables say of the rule. The processor has constants as
    /// soon as it has predicted the jump to the rule, so the next step need not wait for this one's
    /// look-ups.
    #[inline(always)]
    pub fn shape(&mut self, length: usize, gotos: u32, state: usize, row: u32) {
        self.shape = Shape { length, gotos, state, row };
    }

    /// `@n`, for the symbol that has `above` others on top of it.
    #[inline(always)]
    pub fn at(&self, above: usize) -> L {
        self.frames[self.frames.len() - 1 - above].location.clone()
    }

    /// The location of `count` symbols that have `above` others on top of them, as a rule of just
    /// those would have it. With `trims` it starts at the first that is not empty.
    #[inline]
    pub fn over(&self, above: usize, count: usize, trims: bool) -> L {
        let end = self.frames.len() - above;
        let last = &self.frames[end - 1].location;
        let mut locations = self.frames[end - count..end].iter().map(|frame| &frame.location);
        match locations.find(|location| !(trims && location.is_empty())) {
            None if count == 0 => last.after(),
            first => first.unwrap_or(last).through(last),
        }
    }

    /// `yyerrok`.
    pub fn errok(&mut self) {
        self.status.quiet = 0;
    }

    /// `yyclearin`.
    pub fn clearin(&mut self) {
        self.cleared = true;
    }

    /// `YYRECOVERING()`.
    pub fn recovering(&self) -> bool {
        self.status.quiet > 0
    }

    /// `yynerrs`.
    pub fn error_count(&self) -> usize {
        self.status.errors
    }

    /// `YYERROR(error)`.
    #[inline]
    pub fn reject<T>(&mut self, error: impl Into<E>) -> Outcome<T, E> {
        self.stop(Stop::Reject(Some(error.into())))
    }

    /// `YYERROR`.
    #[inline]
    pub fn reject_silently<T>(&mut self) -> Outcome<T, E> {
        self.stop(Stop::Reject(None))
    }

    /// `YYABORT`.
    #[inline]
    pub fn abort<T>(&mut self) -> Outcome<T, E> {
        self.stop(Stop::Abort)
    }

    /// `YYACCEPT(value)`.
    pub fn accept<T, S>(&mut self, result: &mut Option<S>, value: S) -> Outcome<T, E> {
        *result = Some(value);
        self.stop(Stop::Accept)
    }

    #[inline(always)]
    fn stop<T>(&mut self, stop: Stop<E>) -> Outcome<T, E> {
        self.status.stop = Some(stop);
        Ok(None)
    }

    /// The value of an action that is written out in another rule, unless it gave none.
    #[inline(always)]
    pub fn take<T>(&mut self, outcome: Outcome<T, E>) -> Option<T> {
        outcome.unwrap_or_else(|error| {
            self.status.fail(error);
            None
        })
    }

    /// Puts an action's value on its stack; false if it gave none.
    #[inline(always)]
    pub fn keep<T>(&mut self, outcome: Outcome<T, E>, values: &mut Vec<T>) -> bool {
        match outcome {
            Ok(Some(value)) => {
                values.push(value);
                true
            }
            Ok(None) => false,
            Err(error) => self.status.fail(error),
        }
    }

    /// [`Self::keep`] for a rule that has no value.
    #[inline(always)]
    pub fn check(&mut self, outcome: Outcome<(), E>) -> bool {
        match outcome {
            Ok(value) => value.is_some(),
            Err(error) => self.status.fail(error),
        }
    }
}
