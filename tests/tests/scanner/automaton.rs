//! The automaton against a naive matcher, on seeded random specs.

use std::collections::HashMap;

use rlex::automaton::Dfa;
use rlex::ids::{ConditionId, RuleId, StateId};
use rlex::interpret;
use ryacc_tests::Random;

use crate::random_spec::RandomSpec;
use crate::scanner_of;

fn specs(count: u64) -> impl Iterator<Item = (Random, RandomSpec)> {
    (0..ryacc_tests::rounds(count)).map(|seed| {
        let mut random = Random::new(seed);
        let spec = RandomSpec::new(&mut random, seed % 3 == 0);
        (random, spec)
    })
}

#[test]
fn the_longest_match_and_first_rule_win_and_context_splits_at_the_longest_head() {
    let mut with_context = 0;
    for (mut random, spec) in specs(400) {
        let written = spec.written("", |_| ";".to_owned());
        let scanner = scanner_of(&written);
        for _ in 0..25 {
            let (text, condition, at_line_start) =
                (spec.text(&mut random, 3), random.below(2), random.percent(50));
            let text = text.trim_start_matches(' ');
            let default = text.chars().next().map(|first| (spec.rules.len(), first.len_utf8()));
            let expected =
                spec.matches(condition, at_line_start, text).first().copied().or(default);
            let found = interpret::longest_match(
                &scanner.automaton,
                ConditionId::new(condition),
                at_line_start,
                text.as_bytes(),
            );
            assert_eq!(
                found.map(|it| (it.0.index(), it.1)),
                expected,
                "{text:?} in {condition} of\n{written}"
            );
            if let Some((rule, length)) = found {
                let facts = &scanner.automaton.rules[rule];
                assert!(
                    facts.can_match && (facts.can_hold_newline || !text[..length].contains('\n')),
                    "{written}"
                );
                with_context +=
                    usize::from(spec.rules.get(rule.index()).is_some_and(|it| it.has_tail()));
            }
        }
    }
    assert!(with_context > 200, "only {with_context} matches had trailing context");
}

#[test]
fn reject_sees_every_match_in_order() {
    for (mut random, spec) in specs(100) {
        let written = spec.written("reject", |_| ";".to_owned());
        let automaton = scanner_of(&written).automaton;
        for _ in 0..10 {
            let text = spec.text(&mut random, 3);
            let (mut state, mut found) =
                (automaton.dfa.start(ConditionId::INITIAL, true), Vec::new());
            for end in 1..=text.len() {
                state = automaton.dfa.next(state, text.as_bytes()[end - 1]);
                let token = |&rule: &RuleId| {
                    (
                        rule.index(),
                        automaton.rules[rule].trailing.token_length(&text.as_bytes()[..end]),
                    )
                };
                found.splice(0..0, automaton.dfa.accepts(state).iter().map(token));
            }
            found.retain(|&(rule, _)| rule < spec.rules.len());
            assert_eq!(found, spec.matches(0, true, &text), "{text:?} of\n{written}");
        }
    }
}

/// How many states can be told apart, by Moore's algorithm.
fn distinct_states(dfa: &Dfa) -> usize {
    fn numbered<T: std::hash::Hash + Eq>(keys: impl Iterator<Item = T>) -> (Vec<usize>, usize) {
        let mut numbers = HashMap::new();
        let number = |key| {
            let next = numbers.len();
            *numbers.entry(key).or_insert(next)
        };
        (keys.map(number).collect(), numbers.len())
    }
    let states = || (0..dfa.state_count()).map(StateId::new);
    let (mut blocks, mut count) =
        numbered(states().map(|it| (dfa.accepts(it), dfa.starts().contains(&it))));
    loop {
        let signature = |it: StateId| {
            Vec::from_iter([it].iter().chain(dfa.row(it)).map(|it| blocks[it.index()]))
        };
        let (finer, finer_count) = numbered(states().map(signature));
        if finer_count == count {
            return count;
        }
        (blocks, count) = (finer, finer_count);
    }
}

#[test]
fn no_two_states_and_no_two_classes_are_alike() {
    for (_, spec) in specs(150) {
        let written = spec.written("", |_| ";".to_owned());
        let dfa = scanner_of(&written).automaton.dfa;
        assert_eq!(distinct_states(&dfa), dfa.state_count(), "{written}");
        let column = |class| Vec::from_iter(dfa.live_states().map(|state| dfa.row(state)[class]));
        let columns: std::collections::HashSet<_> =
            (0..dfa.classes().count()).map(column).collect();
        assert_eq!(columns.len(), dfa.classes().count(), "{written}");
    }
}

#[test]
fn the_example_of_a_hidden_rule_matches_it_and_goes_to_the_named_rule() {
    let mut examples = 0;
    for (_, spec) in specs(200) {
        let written = spec.written("", |_| ";".to_owned());
        for hidden in scanner_of(&written).automaton.coverage.hidden {
            let Some(example) = hidden.example else { continue };
            let text = String::from_utf8(example.text).unwrap();
            let shows_it = |at_line_start| {
                let found = spec.matches(example.condition.index(), at_line_start, &text);
                found.iter().any(|it| it.0 == hidden.rule.index())
                    && found[0].0 == hidden.by[0].index()
            };
            assert!(shows_it(false) || shows_it(true), "{text:?} of\n{written}");
            examples += 1;
        }
    }
    assert!(examples > 20, "only {examples} rules were hidden");
}
