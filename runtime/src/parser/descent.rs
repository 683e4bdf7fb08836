//! What the functions of a recursive-descent parser call: the lookahead, errors and recovery.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use super::stack::Frame;
use super::step::{Outcome, Shape, Status, Step, Stop};
use super::tables::{END, UNDEFINED};
use crate::error::Cause;
use crate::explanation::{Explanation, Wording, manner};
use crate::lexer::Scanned;
use crate::{Error, Lexer, Location};

/// After a recovery, this many tokens must be taken before errors are reported again.
const QUIET_TOKENS: u8 = 3;

/// A grammar. The type that implements it has the parser's functions.
pub trait Grammar {
    /// The generated `Token`.
    type Token;
    /// `api.error.type`.
    type Error;
    /// `api.location.type`.
    type Location: Location;
    /// The tokens' names.
    const NAMES: &'static [&'static str];
    /// What the symbols are called in a report.
    const WORDING: &'static Wording;
    /// What was expected at each place where an error can be found: the phrase that a terminator
    /// would end or 0, the opener or 0, and the number of phrases left unnamed; then three lists,
    /// each after its length: the phrases to name, the tokens that fit, and the keywords that the
    /// token before could be.
    const EXPECTATIONS: &'static [u16];
    /// Whether any rule holds `error`.
    const RECOVERS: bool = false;
    /// `%tree`: a rule starts at its first symbol that is not empty.
    const TRIMS_LOCATIONS: bool = false;

    /// The token's number.
    fn symbol(token: &Self::Token) -> usize;
    /// The character in a `Char` token.
    fn character(token: &Self::Token) -> Option<char>;
}

type Fault<G> = Error<<G as Grammar>::Error, <G as Grammar>::Location>;
type Located<G> = (Option<<G as Grammar>::Token>, <G as Grammar>::Location);

/// Where tokens come from. `Cx` is the type behind `%param`.
pub trait Source<G: Grammar, Cx: ?Sized> {
    /// The next token.
    fn read(&mut self, cx: &mut Cx) -> Scanned<G::Token, G::Error, G::Location>;
}

impl<G: Grammar, Cx: ?Sized, S> Source<G, Cx> for super::Pull<S>
where
    S: Lexer<Cx, Token = G::Token, Location = G::Location, Error: Into<G::Error>>,
{
    #[inline(always)]
    fn read(&mut self, cx: &mut Cx) -> Scanned<G::Token, G::Error, G::Location> {
        self.0.next_token(cx).map_err(|error| error.map_custom(Into::into))
    }
}

/// What a `Parser` holds before it runs.
pub struct Driver<G> {
    /// Takes the result.
    pub values: G,
    /// The start symbol.
    pub start: usize,
    /// The most calls under way.
    pub max_depth: usize,
}

impl<G> Driver<G> {
    /// A parse of the symbol `start`.
    pub fn new(values: G, start: usize, max_depth: usize) -> Self {
        Self { values, start, max_depth }
    }

    /// Sets the most calls under way.
    pub fn set_max_depth(&mut self, max_depth: usize) {
        self.max_depth = max_depth;
    }
}

/// A function has failed, and the [`Reader`] knows why.
#[derive(Debug)]
pub struct Halt;

enum Reason<G: Grammar> {
    Accepted,
    /// An `error` rule may catch this. Without a fault there is nothing new to report.
    Recoverable(Option<Fault<G>>),
    Fatal(Fault<G>),
}

/// The tokens ahead, and how the parse stands.
pub struct Reader<G: Grammar, S> {
    source: S,
    has_next: bool,
    /// The next token if there is one; the location stays when it has gone.
    next: Located<G>,
    further: VecDeque<Located<G>>,
    /// The symbol and place of the token before, and whether there has been one.
    previous: (usize, G::Location),
    has_moved: bool,
    /// Whether a token has been taken since the last recovery.
    has_got_on: bool,
    /// Whether the last recovery has skipped the token at fault.
    has_skipped: bool,
    status: Status<G::Error>,
    max_depth: usize,
    reason: Reason<G>,
}

impl<G: Grammar, S> Reader<G, S> {
    /// At the start of the input.
    pub fn new(source: S, max_depth: usize) -> Self {
        Self {
            source,
            has_next: false,
            next: (None, G::Location::default()),
            further: VecDeque::new(),
            previous: (END, G::Location::default()),
            has_moved: false,
            has_got_on: true,
            has_skipped: false,
            status: Status::new(),
            max_depth,
            reason: Reason::Accepted,
        }
    }

    /// The depth of a function that is called at `depth`.
    ///
    /// # Errors
    ///
    /// Beyond the limit.
    #[inline(always)]
    pub fn enter(&mut self, depth: usize) -> Result<usize, Halt> {
        if depth < self.max_depth { Ok(depth + 1) } else { Err(self.too_deep()) }
    }

    #[cold]
    fn too_deep(&mut self) -> Halt {
        self.halt(Reason::Fatal(Error::new(
            Cause::TooDeep(self.max_depth),
            None,
            self.next.1.clone(),
        )))
    }

    fn halt(&mut self, reason: Reason<G>) -> Halt {
        self.reason = reason;
        Halt
    }

    #[cold]
    fn unreadable(&mut self, error: Fault<G>) -> Halt {
        // The lexer has moved past the text, which is as good as taking it.
        self.has_got_on = true;
        self.halt(if error.is_recoverable() {
            Reason::Recoverable(Some(error))
        } else {
            Reason::Fatal(error)
        })
    }

    /// The next token, which is read only now; `None` at the end.
    ///
    /// # Errors
    ///
    /// If the lexer fails.
    #[inline(always)]
    pub fn peek<Cx: ?Sized>(&mut self, cx: &mut Cx) -> Result<Option<&G::Token>, Halt>
    where
        S: Source<G, Cx>,
    {
        if !self.has_next {
            self.fill(cx)?;
        }
        Ok(self.next.0.as_ref())
    }

    /// The one place where the lexer is called, so that it is inlined once.
    #[inline(never)]
    fn fill<Cx: ?Sized>(&mut self, cx: &mut Cx) -> Result<(), Halt>
    where
        S: Source<G, Cx>,
    {
        self.next = match self.further.pop_front() {
            Some(located) => located,
            None => self.source.read(cx).map_err(|error| self.unreadable(error))?,
        };
        self.has_next = true;
        Ok(())
    }

    /// The token that is `distance` places after the next. Those before it have been looked at.
    ///
    /// # Errors
    ///
    /// If the lexer fails.
    pub fn peek_further<Cx: ?Sized>(
        &mut self,
        distance: usize,
        cx: &mut Cx,
    ) -> Result<Option<&G::Token>, Halt>
    where
        S: Source<G, Cx>,
    {
        if self.further.len() < distance {
            let located = self.source.read(cx).map_err(|error| self.unreadable(error))?;
            self.further.push_back(located);
        }
        Ok(self.further[distance - 1].0.as_ref())
    }

    /// Takes the token that has been looked at.
    #[inline(always)]
    pub fn take(&mut self) -> Located<G> {
        let (token, location) = (self.next.0.take(), self.next.1.clone());
        self.previous = (token.as_ref().map_or(END, G::symbol), location.clone());
        (self.has_next, self.has_moved) = (false, true);
        if G::RECOVERS {
            self.has_got_on = true;
            self.status.quiet = self.status.quiet.saturating_sub(1);
        }
        (token, location)
    }

    /// The place of the token that has been looked at.
    pub fn location(&self) -> G::Location {
        self.next.1.clone()
    }

    /// The location of a rule whose symbols have these.
    #[inline(always)]
    pub fn cover<const N: usize>(&self, parts: [&G::Location; N]) -> G::Location {
        let Some(&last) = parts.last() else { return self.previous.1.after() };
        let first = parts.iter().find(|part| !(G::TRIMS_LOCATIONS && part.is_empty()));
        first.unwrap_or(&last).through(last)
    }

    /// Runs an action that can fail or steer. `parts` are the places of its operands.
    ///
    /// # Errors
    ///
    /// If the action stops its rule.
    #[inline(always)]
    pub fn act<T, const N: usize>(
        &mut self,
        parts: [&G::Location; N],
        location: G::Location,
        action: impl FnOnce(&mut Step<'_, G::Error, G::Location>) -> Outcome<T, G::Error>,
    ) -> Result<(T, G::Location), Halt> {
        let frames = parts.map(|part| Frame { below: 0, location: part.clone() });
        let mut step = Step::new(
            0,
            Shape { length: N, ..Shape::default() },
            location,
            &frames,
            &mut self.status,
        );
        let outcome = action(&mut step);
        let value = step.take(outcome);
        let (_, location, is_cleared) = step.finish();
        // Just after a recovery, the token that `yyclearin` is meant for may have gone already.
        let is_gone = self.has_skipped && !self.has_got_on;
        self.has_next &= !is_cleared || is_gone;
        match value {
            Some(value) => Ok((value, location)),
            None => Err(self.stopped(location)),
        }
    }

    #[cold]
    fn stopped(&mut self, location: G::Location) -> Halt {
        let reason = match self.status.stop.take() {
            Some(Stop::Accept) => Reason::Accepted,
            Some(Stop::Fail(error)) => Reason::Fatal(Error::failed(error, location)),
            Some(Stop::Reject(error)) => {
                self.status.errors += usize::from(error.is_none());
                Reason::Recoverable(error.map(|error| Error::rejected(error, location)))
            }
            Some(Stop::Abort) | None => Reason::Fatal(Error::new(Cause::Aborted, None, location)),
        };
        self.halt(reason)
    }

    /// The next token is wrong. `record` is a place in [`Grammar::EXPECTATIONS`].
    #[cold]
    pub fn unexpected(&mut self, record: usize, opened_at: Option<&G::Location>) -> Halt {
        let mut numbers = G::EXPECTATIONS[record..].iter().map(|&number| usize::from(number));
        let [phrase, opener, unlisted] = [(); 3].map(|()| numbers.next().unwrap_or(0));
        let [mut expected, fitting, earlier] = [(); 3].map(|()| {
            let length = numbers.next().unwrap_or(0);
            numbers.by_ref().take(length).collect::<Vec<usize>>()
        });
        let (token, location) = &self.next;
        let (found, manners) = (token.as_ref().map_or(END, G::symbol), G::WORDING.manners);
        let cause = match token.as_ref().and_then(G::character) {
            _ if found == END => Cause::UnexpectedEnd(G::NAMES[END]),
            Some(it) if found == UNDEFINED => {
                Cause::UnexpectedToken(alloc::format!("{it:?}").into())
            }
            _ => Cause::UnexpectedToken(G::NAMES[found].into()),
        };
        // At the end of the input, the closer is all that is worth naming.
        if found == END && opened_at.is_some() && unlisted == 0 {
            expected.drain(..expected.len() - 1);
        }
        let mut suspects = Vec::new();
        for (keywords, name, at) in
            [(&fitting, found, location), (&earlier, self.previous.0, &self.previous.1)]
        {
            let fits =
                |&&it: &&usize| manners[it] == manner::KEYWORD && manners[name] >= manner::BARE;
            suspects.extend(keywords.iter().filter(fits).map(|&keyword| (keyword, at.clone())));
        }
        let previous = self.has_moved.then(|| (self.previous.0, Some(self.previous.1.clone())));
        let explanation = Explanation {
            wording: G::WORDING,
            names: G::NAMES,
            expected,
            unlisted,
            after: if phrase > 0 { Some((phrase, None)) } else { previous },
            found,
            opener: opened_at.map(|at| (opener, at.clone())),
            suspects,
            meant: None,
        };
        let names = fitting.iter().map(|&token| G::NAMES[token]).collect();
        let error =
            Error::new(cause, None, location.clone()).expecting(names).explained(Some(explanation));
        self.halt(Reason::Recoverable((self.status.quiet == 0).then_some(error)))
    }

    /// Reports a syntax error, and skips to a token that `may_follow`. Returns the location of the
    /// token `error`, which begins at `start`.
    ///
    /// # Errors
    ///
    /// If the failure is no syntax error, or the input ends.
    pub fn recover<Cx: ?Sized>(
        &mut self,
        start: &G::Location,
        cx: &mut Cx,
        may_follow: impl Fn(Option<&G::Token>) -> bool,
        mut report: impl FnMut(Fault<G>, &mut Cx),
    ) -> Result<G::Location, Halt>
    where
        S: Source<G, Cx>,
    {
        let mut location = start.through(&self.next.1);
        self.has_skipped = false;
        loop {
            let Reason::Recoverable(fault) = &mut self.reason else { return Err(Halt) };
            if let Some(fault) = fault.take() {
                self.status.errors += 1;
                report(fault, cx);
            }
            // To be sure of getting on, a second recovery at one token skips that.
            let has_got_on = core::mem::replace(&mut self.has_got_on, true);
            match self.peek(cx) {
                Ok(token) if has_got_on && may_follow(token) => break,
                Ok(token) if token.map_or(END, G::symbol) == END => {
                    self.has_got_on = has_got_on;
                    return Err(Halt);
                }
                Ok(_) => {
                    location = start.through(&self.next.1);
                    (self.has_next, self.has_skipped) = (false, true);
                }
                Err(Halt) => {}
            }
        }
        (self.reason, self.has_got_on, self.status.quiet) = (Reason::Accepted, false, QUIET_TOKENS);
        Ok(location)
    }

    /// The outcome of the parse.
    ///
    /// # Errors
    ///
    /// The error that ended it.
    pub fn finish(self) -> Result<(), Fault<G>> {
        match self.reason {
            Reason::Accepted => Ok(()),
            Reason::Recoverable(None) => Err(Error::new(Cause::Aborted, None, self.next.1)),
            Reason::Recoverable(Some(error)) | Reason::Fatal(error) => Err(error),
        }
    }
}
