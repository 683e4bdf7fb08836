//! What generated scanners are made of. The automaton and the actions are generated; the state
//! that they work on is here.

mod cursor;
mod failures;
mod keywords;
mod locate;
mod run;
#[cfg(feature = "std")]
mod stream;
mod tables;
mod text;

pub use cursor::Cursor;
pub use failures::Failures;
pub use keywords::{Keywords, may_be_keyword};
pub use locate::{Extent, Locate};
pub use run::Run;
#[cfg(feature = "std")]
pub use stream::{Stream, echo, trace};
pub use tables::{Choices, Exceptions, Split, Tables, Walk};
pub use text::Text;

use crate::Error;
use crate::error::Cause;
pub use crate::lexer::Scanned;
use alloc::vec::Vec;
use core::mem;

/// How many inputs may be suspended, unless the user sets another limit.
const MAX_INCLUDE_DEPTH: usize = 200;

/// What the function with the actions returns. Its `Err` is theirs, so that `?` works in them.
///
/// All that makes one is always inlined, however rare. If a call wrote the result, every token
/// would pass through memory.
pub type Outcome<T, E, L> = Result<Scanned<T, E, L>, E>;

/// What a scanner yields as an iterator.
pub type Item<T, E, L> = Result<(T, L), Error<E, L>>;

/// A text that is being scanned, with the place in it.
pub trait Input {
    fn bytes(&self) -> &[u8];
    fn cursor(&self) -> &Cursor;

    /// Whether the text has stopped short of the input's end.
    fn has_fault(&self) -> bool {
        false
    }

    /// Moves past what stopped the text, and says what it was.
    fn take_fault<E, L: Locate>(&mut self, _origin: &L) -> Option<Error<E, L>> {
        None
    }
}

/// An input that is in memory as a whole.
pub struct Slice<'input, T: ?Sized> {
    pub text: &'input T,
    pub cursor: Cursor,
    pub failures: Failures,
}

impl<'input, T: Text + ?Sized> Slice<'input, T> {
    pub fn new(text: &'input T) -> Self {
        Slice { text, cursor: Cursor::new(), failures: Failures::default() }
    }

    /// Matches anew a token that backs up far, or may. Returns the rule, or 0 if the text has ended,
    /// and the end of the match.
    #[inline(always)]
    pub fn match_warily<N: Copy + Into<u32>>(
        &mut self,
        tables: &Tables<N>,
        start: usize,
    ) -> (u32, usize) {
        // Lending a field to a function that is not inlined would keep the whole scanner in memory.
        let mut failures = mem::take(&mut self.failures);
        let found = tables.match_warily(self.text.bytes(), start, self.cursor.end, &mut failures);
        self.failures = failures;
        found
    }

    /// `input()`.
    pub fn next_unit(&mut self) -> Option<T::Unit> {
        self.cursor.take_unit(self.text)
    }

    pub fn remainder(&self) -> &'input T {
        self.text.slice(self.cursor.end, self.text.bytes().len())
    }
}

impl<T: Text + ?Sized> Input for Slice<'_, T> {
    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.text.bytes()
    }

    #[inline(always)]
    fn cursor(&self) -> &Cursor {
        &self.cursor
    }
}

/// The start condition, whose type `C` is generated, and the stack of earlier ones.
pub struct Conditions<C> {
    pub current: C,
    stack: Vec<C>,
    /// The condition whose `<<EOF>>` action has run, and has not asked to run again.
    pub ended_in: Option<C>,
}

impl<C: Copy + Default + PartialEq> Conditions<C> {
    #[inline]
    pub fn begin(&mut self, condition: C) {
        self.current = condition;
    }

    pub fn push(&mut self, condition: C) {
        self.stack.push(mem::replace(&mut self.current, condition));
    }

    pub fn pop(&mut self) {
        let earlier = self.stack.pop();
        self.ended_in = self.ended_in.filter(|_| earlier.is_none());
        self.current = earlier.unwrap_or_default();
    }

    pub fn top(&self) -> C {
        self.stack.last().copied().unwrap_or_default()
    }
}

/// The inputs other than the current one, each with the origin of its locations.
pub struct Includes<I, L> {
    suspended: Vec<(I, L)>,
    /// An action's token still belongs to the old input, so new ones wait here until it is over.
    /// The flag says that the input before has ended, and is not worth coming back to.
    incoming: Vec<(I, L, bool)>,
    pub limit: usize,
    has_switched: bool,
}

impl<I, L> Includes<I, L> {
    /// `yypush_buffer_state`; false if that would pass the limit.
    #[must_use]
    pub fn push(&mut self, input: I, origin: L, has_ended: bool) -> bool {
        let replaces = has_ended && self.incoming.is_empty();
        let fits = replaces || self.suspended.len() + self.incoming.len() < self.limit;
        self.incoming.extend(fits.then_some((input, origin, replaces)));
        fits
    }
}

/// All of a scanner's state. The fields are apart so that an action can hold `yytext`, which may
/// borrow `input`, while it changes the others.
pub struct State<I, L, C> {
    pub input: I,
    pub origin: L,
    pub conditions: Conditions<C>,
    pub includes: Includes<I, L>,
    pub choices: Choices,
    /// Kept only by scanners whose actions name it.
    pub yylloc: L,
}

impl<I: Input, L: Locate, C: Copy + Default + PartialEq> State<I, L, C> {
    pub fn new(input: I) -> Self {
        State {
            input,
            origin: L::default(),
            conditions: Conditions { current: C::default(), stack: Vec::new(), ended_in: None },
            includes: Includes {
                suspended: Vec::new(),
                incoming: Vec::new(),
                limit: MAX_INCLUDE_DEPTH,
                has_switched: false,
            },
            choices: Choices::default(),
            yylloc: L::default(),
        }
    }

    #[inline(always)]
    pub fn extent(&self) -> Extent<'_> {
        Extent::new(self.input.cursor(), self.input.bytes())
    }

    /// The text at hand, unless tokens have come from another as well.
    pub fn only_text(&self) -> Option<&[u8]> {
        (!self.includes.has_switched).then(|| self.input.bytes())
    }

    /// Where the last match is.
    #[inline(always)]
    pub fn location(&self) -> L {
        self.origin.locate(&self.extent())
    }

    /// Whether the next match is at the start of a line.
    #[inline(always)]
    pub fn starts_line(&self) -> bool {
        self.input.cursor().ends_line(self.input.bytes())
    }

    /// Switches to what the last action has pushed.
    #[inline]
    pub fn enter_includes(&mut self) {
        if !self.includes.incoming.is_empty() {
            self.switch_inputs();
        }
    }

    #[cold]
    fn switch_inputs(&mut self) {
        self.includes.has_switched = true;
        self.conditions.ended_in = None;
        for (input, origin, replaces) in self.includes.incoming.drain(..) {
            let old =
                (mem::replace(&mut self.input, input), mem::replace(&mut self.origin, origin));
            self.includes.suspended.extend((!replaces).then_some(old));
        }
    }

    /// `yypop_buffer_state`; false if there is nothing to go back to.
    pub fn pop_input(&mut self) -> bool {
        if self.includes.incoming.pop().is_some() {
            return true;
        }
        let Some(outer) = self.includes.suspended.pop() else { return false };
        (self.input, self.origin) = outer;
        self.conditions.ended_in = None;
        true
    }

    /// At the end of the text: the condition whose `<<EOF>>` action is to run now, if any.
    pub fn ending(&mut self) -> Option<C> {
        let current = self.conditions.current;
        (!self.input.has_fault() && self.conditions.ended_in.replace(current) != Some(current))
            .then_some(current)
    }

    /// At the end of the text, when no action is to run: the result, unless scanning goes on.
    #[inline(always)]
    pub fn finish<T, E>(&mut self) -> Option<Outcome<T, E, L>> {
        if let Some(error) = self.input.take_fault(&self.origin) {
            return Some(Ok(Err(error)));
        }
        (!self.pop_input()).then(|| end(self.location().after()))
    }

    #[inline(always)]
    pub fn unmatched<T, E>(&self, location: L) -> Outcome<T, E, L> {
        Ok(Err(Error::unmatched(self.input.cursor().text(self.input.bytes()), location)))
    }

    #[inline(always)]
    pub fn too_deep<T, E>(&self, location: L) -> Outcome<T, E, L> {
        Ok(Err(Error::new(Cause::TooDeep(self.includes.limit), None, location)))
    }
}

#[inline(always)]
pub fn token<T, E, L>(token: T, location: L) -> Outcome<T, E, L> {
    Ok(Ok((Some(token), location)))
}

#[inline(always)]
pub fn end<T, E, L>(location: L) -> Outcome<T, E, L> {
    Ok(Ok((None, location)))
}

#[inline(always)]
pub fn rejected<T, E, L>(error: impl Into<E>, location: L) -> Outcome<T, E, L> {
    Ok(Err(Error::rejected(error, location)))
}

/// Gives the error of a `?` its location.
#[inline(always)]
pub fn settle<T, E, L>(
    outcome: Outcome<T, E, L>,
    location: impl FnOnce() -> L,
) -> Scanned<T, E, L> {
    match outcome {
        Ok(scanned) => scanned,
        Err(error) => Err(Error::failed(error, location())),
    }
}

/// Runs `scan` in a function that is inlined only if it is small enough. That one returns the token
/// apart from the rest. In one `Result`, a small token shares its place with an error's pointer, and
/// the caller's wide load would have to wait until the narrow store has reached the cache.
#[inline(always)]
pub fn hand_over<T, E, L>(scan: impl FnOnce() -> Scanned<T, E, L>) -> Scanned<T, E, L> {
    #[inline]
    fn apart<T, E, L>(
        scan: impl FnOnce() -> Scanned<T, E, L>,
        place: &mut Option<T>,
    ) -> Result<L, Error<E, L>> {
        let (token, location) = scan()?;
        // The place is empty, which the compiler cannot see from here.
        mem::forget(mem::replace(place, token));
        Ok(location)
    }
    let mut token = None;
    let location = apart(scan, &mut token)?;
    Ok((token, location))
}

/// A result of `next_token` as one of `Iterator::next`.
#[inline(always)]
pub fn item<T, E, L>(scanned: Scanned<T, E, L>) -> Option<Item<T, E, L>> {
    match scanned {
        Ok((Some(token), location)) => Some(Ok((token, location))),
        Ok((None, _)) => None,
        Err(error) => Some(Err(error)),
    }
}
