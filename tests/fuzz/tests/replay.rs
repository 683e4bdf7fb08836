//! The fuzz targets without a fuzzer: on the inputs that are kept, and on seeded damage.

use std::panic::catch_unwind;

use ryacc_fuzz_targets::{GRAMMAR, PATTERN, SCANNER, SERVER, TM, Target, kept_inputs, rearrange};
use ryacc_tests::{Random, rounds};

fn replay(target: Target, usual_rounds: u64) {
    let kept = kept_inputs(&target);
    for (path, input) in &kept {
        assert!(catch_unwind(|| (target.run)(input)).is_ok(), "{}", path.display());
    }
    let (mut seeds, words) = ((target.seeds)(), (target.words)());
    seeds.retain(|seed| seed.len() < 2_000);
    seeds.extend(kept.into_iter().map(|(_, input)| input));
    let (words, rounds) = (Vec::from_iter(words.iter().map(String::as_str)), rounds(usual_rounds));
    let finished = (0..rounds).filter(|&round| {
        let mut random = Random::new(round);
        let seed = random.pick(&seeds);
        let input =
            if round % 4 == 0 { rearrange(seed, round) } else { random.mutate(seed, &words) };
        let shown = String::from_utf8_lossy(&input);
        catch_unwind(|| (target.run)(&input)).unwrap_or_else(|_| panic!("round {round}:\n{shown}"))
    });
    let finished = finished.count() as u64;
    assert!(
        (rounds / 20..rounds).contains(&finished),
        "{finished} inputs went through every phase"
    );
}

#[test]
fn scanner() {
    replay(SCANNER, 600);
}

#[test]
fn pattern() {
    replay(PATTERN, 600);
}

#[test]
fn grammar() {
    replay(GRAMMAR, 1_500);
}

#[test]
fn tm() {
    replay(TM, 600);
}

#[test]
fn server() {
    replay(SERVER, 100);
}

#[test]
fn a_spec_may_name_only_the_grammar_beside_it() {
    let accepts = |spec: &str| (SCANNER.run)(spec.as_bytes());
    assert!(accepts("%option literals=\"g.y\"\n%%\n"));
    assert!(!accepts("%option literals=\"./g.y\"\n%%\n"));
    assert!(!accepts("#!rlex --literals=./g.y\n%%\n"));
}
