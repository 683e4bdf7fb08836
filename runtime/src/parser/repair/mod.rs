//! `%define parse.repair`: mends the input at a syntax error, and parses on.
//!
//! Tokens are read ahead into a queue only as far as the search asks, and through the driver's own
//! loop. So the search is resumable, push parsers can repair, and clean input pays nothing.

mod search;
mod skip;
mod trials;

use alloc::boxed::Box;
use alloc::collections::VecDeque;
use alloc::vec::Vec;

use super::tables::NO_SYMBOL;
use super::{Ahead, Driver, Fault, Grammar, Host};
use crate::{Edit, EditKind, Location};
use search::Search;
use skip::Skip;
use trials::{Input, Trials};

/// The most work, in tokens tried and moves made, that one search may do.
const WORK_PER_SEARCH: usize = 1_000_000;
/// The work that all searches share, so that input full of hard errors still takes linear time.
const WORK_IN_RESERVE: usize = 4 * WORK_PER_SEARCH;
/// What each error adds to the reserve.
const WORK_PER_ERROR: usize = 10_000;
/// A longer repair is a worse guess than an `error` rule that the grammar has for the place.
const EDITS_BEFORE_ERROR_RULE: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Move {
    Insert(u16),
    Delete,
    Keep,
    /// Gives up the topmost symbol, which is already parsed.
    Drop,
}

enum Progress {
    NeedsToken,
    Found(Vec<Move>),
    Failed,
}

enum Method {
    Search(Search),
    Skip(Skip),
}

/// A repair that is being looked for.
struct Attempt<G: Grammar> {
    error: Fault<G>,
    /// The parser's state at the error. Meanwhile it is in the one that refuses every token.
    state: usize,
    input: Input,
    trials: Trials,
    method: Method,
}

pub(super) struct Repairs<G: Grammar> {
    /// The tokens after the lookahead that have been read or inserted.
    queue: VecDeque<Ahead<G>>,
    attempt: Option<Box<Attempt<G>>>,
    reserve: usize,
}

impl<G: Grammar> Repairs<G> {
    pub fn new() -> Self {
        Self { queue: VecDeque::new(), attempt: None, reserve: WORK_IN_RESERVE }
    }
}

impl<G: Grammar> Driver<G> {
    /// Called for the token at fault, and again for each further one that is asked for.
    pub(super) fn repair(&mut self, host: &mut impl Host<G>) -> Result<(), Fault<G>> {
        let mut attempt = match self.repairs.attempt.take() {
            Some(mut attempt) => {
                attempt.input.push(self.ahead.symbol);
                self.repairs.queue.push_back(self.ahead.take());
                self.stack.state = attempt.state;
                attempt
            }
            None => self.begin_repair(),
        };
        loop {
            let Attempt { input, trials, method, .. } = &mut *attempt;
            let progress = match method {
                Method::Search(search) => search.resume(G::TABLES, trials, input),
                Method::Skip(skip) => skip.resume(G::TABLES, trials, input),
            };
            let is_search = matches!(method, Method::Search(_));
            if is_search && !matches!(progress, Progress::NeedsToken) {
                self.repairs.reserve = self.repairs.reserve.saturating_sub(trials.work);
            }
            match progress {
                Progress::NeedsToken => {
                    self.stack.state = G::TABLES.refusing_state();
                    self.repairs.attempt = Some(attempt);
                    return Ok(());
                }
                Progress::Found(moves) => {
                    self.apply(&moves, is_search, attempt.error, host);
                    return Ok(());
                }
                Progress::Failed if is_search && !self.can_catch() => {
                    *method = Method::Skip(Skip::new(G::TABLES, trials));
                }
                Progress::Failed if self.can_catch() => {
                    self.replay();
                    return self.catch(Some(attempt.error), self.ahead.location.clone(), host);
                }
                Progress::Failed => return Err(attempt.error),
            }
        }
    }

    fn begin_repair(&mut self) -> Box<Attempt<G>> {
        let error = self.unexpected();
        let most_edits = if self.can_catch() { EDITS_BEFORE_ERROR_RULE } else { usize::MAX };
        let repairs = &mut self.repairs;
        repairs.queue.push_front(self.ahead.take());
        repairs.reserve = WORK_IN_RESERVE.min(repairs.reserve + WORK_PER_ERROR);
        let mut input = Input::default();
        repairs.queue.iter().for_each(|ahead| input.push(ahead.symbol));
        let trials = Trials::new(self.stack.states().map(|state| state as u16).collect());
        let search = Search::new(&trials, repairs.reserve.min(WORK_PER_SEARCH), most_edits);
        let state = self.stack.state;
        Box::new(Attempt { error, state, input, trials, method: Method::Search(search) })
    }

    /// Edits the queue and the stack, and reports what was done.
    fn apply(&mut self, moves: &[Move], is_least: bool, error: Fault<G>, host: &mut impl Host<G>) {
        let names = G::TABLES.names;
        let (mut edits, mut mended, mut faults) = (Vec::new(), Vec::new(), Vec::new());
        let mut previous = self.stack.top_location().clone();
        for &step in moves {
            match step {
                Move::Drop => {
                    let name = names[usize::from(G::TABLES.symbols[self.stack.state])];
                    let location = self.stack.top_location().clone();
                    edits.insert(0, Edit::new(EditKind::Delete, name.into(), location));
                    self.drop_symbol();
                }
                Move::Insert(symbol) => {
                    let (symbol, location) = (usize::from(symbol), previous.after());
                    edits.push(Edit::new(EditKind::Insert, names[symbol].into(), location.clone()));
                    let token = host.invent(symbol, &location);
                    mended.push(Ahead { symbol, token, location, fault: None });
                }
                Move::Delete | Move::Keep => {
                    let Some(ahead) = self.repairs.queue.pop_front() else { break };
                    let kind = if step == Move::Keep { EditKind::Keep } else { EditKind::Delete };
                    edits.push(Edit::new(kind, ahead.name(), ahead.location.clone()));
                    if step == Move::Keep {
                        previous.clone_from(&ahead.location);
                        mended.push(ahead);
                    } else {
                        faults.extend(ahead.fault);
                    }
                }
            }
        }
        mended.into_iter().rev().for_each(|ahead| self.repairs.queue.push_front(ahead));
        self.report(error.repaired(edits, is_least), host);
        faults.into_iter().for_each(|fault| self.report(fault, host));
    }

    /// Makes the next queued token the lookahead, if there is none. Tells whether more are queued.
    pub(super) fn replay(&mut self) -> bool {
        if self.repairs.attempt.is_some() {
            return false;
        }
        if self.ahead.symbol == NO_SYMBOL
            && let Some(ahead) = self.repairs.queue.pop_front()
        {
            self.ahead = ahead;
            self.stack.mark();
        }
        !self.repairs.queue.is_empty()
    }

    /// The lexer has failed for good: what went wrong before that must still be told.
    pub(super) fn abandon_repair(&mut self, host: &mut impl Host<G>) {
        if let Some(attempt) = self.repairs.attempt.take() {
            self.report(attempt.error, host);
        }
        while let Some(ahead) = self.repairs.queue.pop_front() {
            if let Some(fault) = ahead.fault {
                self.report(fault, host);
            }
        }
    }
}
