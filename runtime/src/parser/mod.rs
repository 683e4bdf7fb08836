//! The LR driver behind every generated parser, pull and push alike.
//!
//! Generated code supplies the tables, a stack of values for each type, and the actions. The loop
//! in [`fast`] runs them, and pauses for anything rare; this module decides how to go on.

pub mod descent;
mod explain;
mod fast;
mod recovery;
mod repair;
mod stack;
mod step;
mod tables;
mod token;
#[allow(missing_docs, reason = "it is only for generated code")]
mod watch;

use alloc::vec::Vec;

pub use repair::Guide;
pub use step::{Outcome, Step};
pub use tables::{NO_ROW, Tables};
pub use token::{ClonePayload, CloneToken, Copier, DebugPayload, EqPayload, NoCopy, ascii_symbol};
pub use watch::{Move, NoShow, ShowToken, Shower, TraceNames, Tracer, note};

use crate::error::Cause;
use crate::explanation::Wording;
use crate::lexer::Scanned;
use crate::{Error, ErrorKind, Lexer, Location};
use fast::Pause;
use repair::Repairs;
use stack::Stack;
use step::{Status, Stop};
use tables::{NO_SYMBOL, UNDEFINED};

/// A grammar. The type that implements it holds the values on the parser's stack.
pub trait Grammar {
    /// The generated `Token`.
    type Token;
    /// `api.error.type`.
    type Error;
    /// `api.location.type`.
    type Location: Location;

    /// The automaton.
    const TABLES: &'static Tables;
    /// Beside each cell of actions that shifts, the base of the target state, so that a step need
    /// not wait for a second load to begin the next. What 0.1.0 wrote has none.
    const THEN: &'static [u32] = &[];
    /// For `parse.error friendly` and `parse.repair`, both of which keep a log of the tokens.
    const WORDING: Option<&'static Wording> = None;
    /// For `parse.repair`.
    const GUIDE: &'static Guide = &Guide { insertable: Self::TABLES.insertable, ..Guide::NONE };
    /// Whether any rule holds `error`.
    const RECOVERS: bool = false;
    /// `parse.repair`.
    const REPAIRS: bool = false;
    /// `parse.repair report`: after the first error only the syntax is checked.
    const ONLY_REPORTS: bool = false;
    /// After this many errors have been reported, the next ends the parse.
    const MAX_ERRORS: usize = usize::MAX;
    /// Whether a repair may go back by building the tree again, from copies of its tokens.
    const REBUILDS: bool = false;
    /// `parse.lac`: no reduction runs on a token that will prove wrong.
    const CHECKS_LOOKAHEAD: bool = false;
    /// `%tree`: a rule starts at its first symbol that is not empty, where in C it starts at its first.
    const TRIMS_LOCATIONS: bool = false;
    /// The tokens of `%trivia`, which the parser passes over.
    const TRIVIA: &'static [usize] = &[];
    /// Whether `watch` does anything.
    const IS_WATCHED: bool = false;

    /// The token's column in the tables.
    fn symbol(token: &Self::Token) -> usize;
    /// The character in a `Char` token.
    fn character(token: &Self::Token) -> Option<char>;
    /// Keeps the token's value, if it has one.
    fn shift(&mut self, token: Self::Token);
    /// Drops the value of the topmost symbol.
    fn discard(&mut self, symbol: usize);
    /// Learns of a step of the driver.
    #[inline(always)]
    fn watch(&mut self, _step: Move<'_, Self>)
    where
        Self: Sized,
    {
    }
    /// A copy of the token, if it is `Clone`.
    fn copy(_token: &Self::Token) -> Option<Self::Token> {
        None
    }
    /// Whether `copy` gives one.
    fn can_copy() -> bool {
        false
    }
}

type Fault<G> = Error<<G as Grammar>::Error, <G as Grammar>::Location>;
type Read<G> = Scanned<<G as Grammar>::Token, <G as Grammar>::Error, <G as Grammar>::Location>;

/// The user's code and the `%param`s that it shares, for one call of [`Driver::run`].
pub trait Host<G: Grammar> {
    /// `None` when a push parser has to wait.
    fn read(&mut self) -> Option<Read<G>>;
    /// Runs a rule's action; false if that stopped the rule.
    fn reduce(&mut self, values: &mut G, step: &mut Step<'_, G::Error, G::Location>) -> bool;
    /// Calls `yyerror`.
    fn report(&mut self, error: Fault<G>);
    /// Makes a token for a repair.
    fn invent(&mut self, symbol: usize, location: &G::Location) -> Option<G::Token>;
    /// Runs an action that `parse.repair.keep` names, with only the values that it uses.
    fn steer(&mut self, values: &mut G, rule: usize);
    /// The input, if the lexer has it at hand.
    fn text(&self) -> Option<&[u8]>;
}

/// A [`Host`] of closures, since the types of parameters may hold lifetimes that have no name.
#[inline(always)]
pub fn host<G: Grammar, P>(
    parameters: P,
    read: impl FnMut(&mut P) -> Option<Read<G>>,
    reduce: impl FnMut(&mut P, &mut G, &mut Step<'_, G::Error, G::Location>) -> bool,
    report: impl FnMut(&mut P, Fault<G>),
    invent: impl FnMut(&mut P, usize, &G::Location) -> Option<G::Token>,
) -> impl Host<G> {
    repairing_host(parameters, read, reduce, report, invent, |_, _, _| {}, |_| None)
}

/// The same, with the two more closures that repair wants.
#[inline(always)]
pub fn repairing_host<G: Grammar, P>(
    parameters: P,
    read: impl FnMut(&mut P) -> Option<Read<G>>,
    reduce: impl FnMut(&mut P, &mut G, &mut Step<'_, G::Error, G::Location>) -> bool,
    report: impl FnMut(&mut P, Fault<G>),
    invent: impl FnMut(&mut P, usize, &G::Location) -> Option<G::Token>,
    steer: impl FnMut(&mut P, &mut G, usize),
    text: impl Fn(&P) -> Option<&[u8]>,
) -> impl Host<G> {
    (parameters, read, reduce, report, invent, steer, text)
}

impl<G: Grammar, P, A, B, C, D, E, F> Host<G> for (P, A, B, C, D, E, F)
where
    A: FnMut(&mut P) -> Option<Read<G>>,
    B: FnMut(&mut P, &mut G, &mut Step<'_, G::Error, G::Location>) -> bool,
    C: FnMut(&mut P, Fault<G>),
    D: FnMut(&mut P, usize, &G::Location) -> Option<G::Token>,
    E: FnMut(&mut P, &mut G, usize),
    F: Fn(&P) -> Option<&[u8]>,
{
    #[inline(always)]
    fn read(&mut self) -> Option<Read<G>> {
        (self.1)(&mut self.0)
    }

    #[inline(always)]
    fn reduce(&mut self, values: &mut G, step: &mut Step<'_, G::Error, G::Location>) -> bool {
        (self.2)(&mut self.0, values, step)
    }

    fn report(&mut self, error: Fault<G>) {
        (self.3)(&mut self.0, error);
    }

    fn invent(&mut self, symbol: usize, location: &G::Location) -> Option<G::Token> {
        (self.4)(&mut self.0, symbol, location)
    }

    fn steer(&mut self, values: &mut G, rule: usize) {
        (self.5)(&mut self.0, values, rule);
    }

    fn text(&self) -> Option<&[u8]> {
        (self.6)(&self.0)
    }
}

/// Where tokens come from. `Cx` is the type behind `%param`.
pub trait Source<G: Grammar, Cx: ?Sized> {
    /// `None` when there is nothing more for now.
    fn read(&mut self, cx: &mut Cx) -> Option<Read<G>>;

    /// See [`Lexer::input_text`].
    fn text(&self) -> Option<&[u8]> {
        None
    }
}

/// The [`Source`] of a pull parser.
pub struct Pull<S>(pub S);

impl<G: Grammar, Cx: ?Sized, S> Source<G, Cx> for Pull<S>
where
    S: Lexer<Cx, Token = G::Token, Location = G::Location, Error: Into<G::Error>>,
{
    #[inline(always)]
    fn read(&mut self, cx: &mut Cx) -> Option<Read<G>> {
        Some(match self.0.next_token(cx) {
            Ok(token) => Ok(token),
            Err(error) => Err(error.map_custom(Into::into)),
        })
    }

    fn text(&self) -> Option<&[u8]> {
        self.0.input_text()
    }
}

/// The [`Source`] of one call on a push parser. The end of the input can be read again and again.
pub struct Push<G: Grammar>(pub Option<Read<G>>);

impl<G: Grammar, Cx: ?Sized> Source<G, Cx> for Push<G> {
    #[inline]
    fn read(&mut self, _: &mut Cx) -> Option<Read<G>> {
        match &self.0 {
            Some(Ok((None, location))) => Some(Ok((None, location.clone()))),
            _ => self.0.take(),
        }
    }
}

/// Takes the value of a symbol on a rule's right side.
#[inline(always)]
pub fn pop<T>(values: &mut Vec<T>) -> T {
    match values.pop() {
        Some(value) => value,
        None => out_of_step(),
    }
}

/// The values that a mid-rule action borrows.
#[inline]
pub fn top<T, const N: usize>(values: &mut [T]) -> &mut [T; N] {
    match values.last_chunk_mut() {
        Some(values) => values,
        None => out_of_step(),
    }
}

#[cold]
fn out_of_step() -> ! {
    unreachable!("each symbol with a type has a value on that type's stack")
}

/// A token that has been read and not shifted.
struct Ahead<G: Grammar> {
    /// `NO_SYMBOL` when there is none.
    symbol: usize,
    token: Option<G::Token>,
    /// Stays when the token has gone, like C's `yylloc`.
    location: G::Location,
    /// Text that is no token stands in the input as `UNDEFINED`, and this is its error.
    fault: Option<Fault<G>>,
}

impl<G: Grammar> Ahead<G> {
    fn none(location: G::Location) -> Self {
        Self { symbol: NO_SYMBOL, token: None, location, fault: None }
    }

    fn faulty(fault: Fault<G>) -> Self {
        Self { symbol: UNDEFINED, token: None, location: fault.location(), fault: Some(fault) }
    }

    fn take(&mut self) -> Self {
        core::mem::replace(self, Self::none(self.location.clone()))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Running,
    Accepted,
    Failed,
}

/// One parse.
pub struct Driver<G: Grammar> {
    /// Once the input is accepted, the result is on top of its type's stack.
    pub values: G,
    stack: Stack<G::Location>,
    ahead: Ahead<G>,
    status: Status<G::Error>,
    /// Set while shifts must be counted after an error, or tokens are being replayed.
    pauses_after_shifts: bool,
    phase: Phase,
    repairs: Repairs<G>,
}

impl<G: Grammar> Driver<G> {
    /// `start` is the state to begin in: 0, unless the grammar has several start symbols.
    pub fn new(values: G, start: usize, max_depth: usize) -> Self {
        Self {
            values,
            stack: Stack::new(start, max_depth),
            ahead: Ahead::none(G::Location::default()),
            status: Status::new(),
            pauses_after_shifts: false,
            phase: Phase::Running,
            repairs: Repairs::new(start),
        }
    }

    /// Sets the most symbols that the stack may hold.
    pub fn set_max_depth(&mut self, max_depth: usize) {
        self.stack.set_limit(max_depth);
    }

    /// Whether the parse has ended, well or badly.
    pub fn is_finished(&self) -> bool {
        self.phase != Phase::Running
    }

    /// Parses until the input is accepted or the host has no token to give.
    ///
    /// # Errors
    ///
    /// The error that ended the parse; on any later call, `Aborted`.
    pub fn run(&mut self, mut host: impl Host<G>) -> Result<(), Fault<G>> {
        while self.phase == Phase::Running {
            // If an action panics, the values no longer match the states.
            self.phase = Phase::Failed;
            let is_checking = G::ONLY_REPORTS && self.repairs.is_checking;
            match if is_checking { self.check(&mut host) } else { self.advance(&mut host) } {
                Pause::Waiting => {
                    self.phase = Phase::Running;
                    return Ok(());
                }
                pause => self.phase = self.attend_to(pause, &mut host)?,
            }
        }
        if self.phase == Phase::Accepted { Ok(()) } else { Err(self.aborted()) }
    }

    #[cold]
    #[inline(never)]
    fn attend_to(&mut self, pause: Pause<G>, host: &mut impl Host<G>) -> Result<Phase, Fault<G>> {
        // A repair that is under way comes here for each token that it reads ahead.
        if matches!(pause, Pause::Unexpected) && !(G::REPAIRS && self.repairs.is_under_way()) {
            self.values.watch(Move::Refuse { symbol: self.ahead.symbol, state: self.stack.state });
        }
        match pause {
            Pause::Waiting => {}
            Pause::Accepted if self.repairs.is_checking => return Err(self.aborted()),
            Pause::Accepted => {
                self.values.watch(Move::Accept);
                return Ok(Phase::Accepted);
            }
            Pause::Full => {
                if let Err(limit) = self.stack.grow() {
                    return Err(self.too_deep(limit));
                }
            }
            Pause::Shifted => self.status.quiet = self.status.quiet.saturating_sub(1),
            Pause::Cleared => self.clear_lookahead(host)?,
            Pause::Unexpected if G::REPAIRS && self.status.quiet == 0 => self.repair(host)?,
            Pause::Unexpected => self.syntax_error(host)?,
            Pause::Unreadable(error) => self.lexer_error(error, host)?,
            Pause::Stopped { length, location, cleared } => {
                if cleared {
                    self.clear_lookahead(host)?;
                }
                match self.status.stop.take() {
                    Some(Stop::Accept) => return Ok(Phase::Accepted),
                    Some(Stop::Fail(error)) => return Err(Error::failed(error, location)),
                    Some(Stop::Reject(error)) => self.reject(error, length, location, host)?,
                    Some(Stop::Abort) | None => {
                        return Err(Error::new(Cause::Aborted, None, location));
                    }
                }
            }
        }
        let replaying = G::REPAIRS && self.replay();
        self.pauses_after_shifts = replaying || self.status.quiet > 0;
        Ok(Phase::Running)
    }

    fn lexer_error(&mut self, error: Fault<G>, host: &mut impl Host<G>) -> Result<(), Fault<G>> {
        if !error.is_recoverable() {
            if G::REPAIRS {
                self.abandon_repair(host);
            }
            return Err(error);
        }
        let stands_in_input = G::REPAIRS || error.kind() == ErrorKind::Unmatched;
        self.ahead = Ahead::faulty(error);
        if stands_in_input {
            self.stack.mark();
            if G::REPAIRS || G::WORDING.is_some() {
                self.log_lookahead();
            }
            return Ok(());
        }
        // As when a C scanner returns `YYerror`: no reduction runs first, and nothing is skipped.
        let error = self.ahead.fault.take();
        self.catch(error, self.ahead.location.clone(), host)
    }

    fn aborted(&self) -> Fault<G> {
        Error::new(Cause::Aborted, None, self.ahead.location.clone())
    }

    fn too_deep(&self, limit: usize) -> Fault<G> {
        Error::new(Cause::TooDeep(limit), None, self.ahead.location.clone())
    }
}
