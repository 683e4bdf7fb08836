//! A plan that skips unit rules does all else as the plain interpreter does.

use std::borrow::Cow;

use ryacc::automaton::StateId;
use ryacc::grammar::{Grammar, RuleId, TokenId};
use ryacc::machine::{Event, Machine};
use ryacc::plan::{Columns, States, Tables, UnitRules};
use ryacc::table::{ParseTable, TableOptions};
use ryacc_tests::{Features, Random, RandomGrammar, rounds};

/// The rules that go without an action in these tests.
pub fn is_silent(grammar: &Grammar, rule: RuleId) -> bool {
    grammar.rules[rule].rhs.len() == 1 && !rule.raw().is_multiple_of(5)
}

fn states<'a>(grammar: &Grammar, table: &'a ParseTable) -> States<'a> {
    let unit_rules =
        UnitRules { is_silent: &|rule| is_silent(grammar, rule), are_alike: &|_, _| true };
    States::new(grammar, Cow::Borrowed(table), unit_rules)
}

/// A random grammar whose plan has merged states, and its table.
pub fn layered_grammar(random: &mut Random) -> (RandomGrammar, ParseTable) {
    loop {
        let drawn = RandomGrammar::new(random, Features { precedence: true, error_rules: true });
        let table = ParseTable::build(&drawn.grammar, TableOptions::default()).unwrap();
        if states(&drawn.grammar, &table).count() > table.rows.len() {
            return (drawn, table);
        }
    }
}

/// The reads and visible reductions up to the first error, which ends with the state that finds it.
fn run_tables(grammar: &Grammar, tables: &Tables, input: &[TokenId]) -> Vec<Event> {
    let (mut tokens, mut lookahead) = (input.iter().copied(), None);
    let (mut stack, mut events) = (vec![StateId::START], Vec::new());
    loop {
        let top = stack[stack.len() - 1];
        if lookahead.is_none() && tables.packed.bases[top.index()] != tables.empty_base {
            lookahead = Some(tokens.next().unwrap_or(TokenId::END));
            events.extend(lookahead.map(Event::Read));
        }
        let code = tables.action_code(top, lookahead.unwrap_or(TokenId::UNDEFINED));
        if code < tables.first_rule_code {
            lookahead = None;
            stack.push(StateId::new(code as usize));
        } else if code < tables.error_code {
            let id = RuleId::new((code - tables.first_rule_code) as usize);
            let rule = &grammar.rules[id];
            stack.truncate(stack.len() - rule.rhs.len());
            let nonterminal = grammar.nonterminal(rule.lhs);
            stack.push(tables.goto(stack[stack.len() - 1], nonterminal));
            events.extend((!is_silent(grammar, id)).then_some(Event::Reduce(id)));
        } else {
            events.push(if code == tables.error_code { Event::Pop(top) } else { Event::Accept });
            return events;
        }
    }
}

/// The same from the interpreter, unless it loops.
fn interpret(grammar: &Grammar, table: &ParseTable, input: &[TokenId]) -> Option<Vec<Event>> {
    let (mut machine, mut tokens) = (Machine::new(grammar, table), input.iter().copied());
    let mut events = Vec::new();
    loop {
        match machine.step(|| tokens.next().unwrap_or(TokenId::END)) {
            Event::Shift(..) => {}
            Event::Reduce(rule) if is_silent(grammar, rule) => {}
            event @ (Event::Read(_) | Event::Reduce(_)) => events.push(event),
            Event::Accept => return Some([events, vec![Event::Accept]].concat()),
            Event::Error { .. } => {
                events.push(Event::Pop(*machine.stack().last()?));
                return Some(events);
            }
            _ => return None,
        }
    }
}

#[test]
fn skipping_unit_rules_changes_nothing_else() {
    let mut accepted = 0;
    for seed in 0..rounds(150) {
        let mut random = Random::new(seed);
        let (drawn, table) = layered_grammar(&mut random);
        let grammar = &drawn.grammar;
        let states = states(grammar, &table);
        let packings = [true, false]
            .map(|skips| Tables::new(grammar, &states, Columns::by_kind(grammar), skips));
        for input in (0..20).map(|_| drawn.input(&mut random)) {
            let Some(expected) = interpret(grammar, &table, &input) else { continue };
            accepted += usize::from(expected.last() == Some(&Event::Accept));
            for tables in &packings {
                let text = drawn.text();
                assert_eq!(run_tables(grammar, tables, &input), expected, "{input:?}\n{text}");
            }
        }
    }
    assert!(accepted as u64 > rounds(150), "only {accepted} inputs were sentences");
}
