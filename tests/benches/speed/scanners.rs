//! Generated scanners: speed against the peers, the cost of options, and growth with the input.

use crate::bench::{Bench, Target};

const LANGUAGES: [(&str, f64); 2] = [("c", 1.1), ("json", 1.4)];

fn build(generator: &str, spec: &str, cc_flags: &str) -> String {
    format!("{generator} -o scanner.c {spec} && cc -O2 -w scan-main.c {cc_flags} scanner.c")
}

pub fn speed(bench: &mut Bench) {
    for (language, target) in LANGUAGES {
        let (lex, re2c) = (format!("{language}-tokens.l"), format!("{language}-tokens.re"));
        let peers = [
            ("flex", build("$FLEX", &lex, "")),
            ("flex -Cf", build("$FLEX -Cf", &lex, "")),
            ("flex -CF", build("$FLEX -CF", &lex, "")),
            ("re2c", build("re2c", &re2c, "-DRE2C")),
            ("re2c -b", build("re2c -b", &re2c, "-DRE2C")),
        ];
        let variants = [
            ("reentrant", build("rlex --reentrant", &lex, "-DREENTRANT -include")),
            ("from a FILE", build("rlex", &lex, "-DSTREAM")),
            ("with yylineno", build("rlex --yylineno", &lex, "")),
        ];
        let others = peers.iter().chain(&variants).map(|(_, build)| build.clone());
        let builds: Vec<String> = [build("rlex", &lex, "")].into_iter().chain(others).collect();
        let times = bench.race(&builds, &format!("{language}-text"));
        let (plain, (of_peers, of_variants)) = (times[0], times[1..].split_at(peers.len()));
        let named = peers.iter().map(|(name, _)| *name).zip(of_peers.iter().copied());
        let fastest = named.min_by(|one, other| one.1.total_cmp(&other.1)).expect("a peer");
        bench.speedup(
            &format!("scan {language}, against flex"),
            plain,
            ("flex", of_peers[0]),
            target,
        );
        bench.speedup(
            &format!("scan {language}, against the fastest peer"),
            plain,
            fastest,
            target,
        );
        for ((name, _), time) in variants.iter().zip(of_variants) {
            let details = format!("{:.1} ms", time * 1e3);
            bench.report(
                &format!("scan {language} {name}, cost over plain"),
                time / plain,
                Target::AtMost(1.15),
                &details,
            );
        }
    }
}

pub fn growth(bench: &mut Bench) {
    bench.sandbox.ok(&build("rlex", "c-tokens.l", "-DSTREAM"));
    for (name, size) in [("short", 4_000_000), ("long", 40_000_000)] {
        bench.sandbox.write(&format!("{name}-token"), format!("\"{}\"", "a\\n".repeat(size / 3)));
    }
    bench.sandbox.ok("head -c 8000000 c-text >short-text; for n in 0 1 2 3 4 5 6 7 8 9; do cat short-text; done >long-text");
    for input in ["text", "token"] {
        let [short, long] =
            bench.costs(["short", "long"].map(|size| format!("./a.out {size}-{input}")), 3);
        let details = format!("{:.1} ms, then {:.1} ms", short.seconds * 1e3, long.seconds * 1e3);
        let title = format!("time for ten times the {input}");
        bench.report(&title, long.seconds / short.seconds, Target::AtMost(12.0), &details);
        if input == "text" {
            let details = format!("{:.1} MB, then {:.1} MB", short.megabytes, long.megabytes);
            bench.report(
                "memory for ten times the text",
                long.megabytes / short.megabytes,
                Target::AtMost(1.1),
                &details,
            );
        }
    }
}
