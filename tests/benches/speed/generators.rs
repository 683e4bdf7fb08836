//! What the generators themselves cost a build.

use crate::bench::{Bench, Target};
use crate::specs;

/// A peak below this passes whatever the peer's is.
const SMALL_PEAK_MEGABYTES: f64 = 20.0;

struct Pair {
    ours: &'static str,
    theirs: &'static str,
    peer_name: &'static str,
}

const SCANNERS: Pair = Pair { ours: "rlex", theirs: "$FLEX", peer_name: "flex" };
const PARSERS: Pair = Pair { ours: "ryacc", theirs: "$BISON", peer_name: "Bison" };

fn write_specs(bench: &Bench) {
    bench
        .sandbox
        .write("medium.y", specs::sql_like(25))
        .write("sql-like.y", specs::sql_like(specs::LARGE_GRAMMAR));
    bench
        .sandbox
        .write("medium.l", specs::keyword_scanner(250))
        .write("keywords.l", specs::keyword_scanner(1000));
}

pub fn speed_and_memory(bench: &mut Bench) {
    write_specs(bench);
    for (pair, spec, target) in [
        (PARSERS, "statements.y", 15.0),
        (PARSERS, "medium.y", 10.0),
        (PARSERS, "sql-like.y", 10.0),
        (SCANNERS, "c-tokens.l", 3.0),
        (SCANNERS, "medium.l", 2.0),
        (SCANNERS, "keywords.l", 2.0),
    ] {
        let [ours, theirs] =
            bench.costs([pair.ours, pair.theirs].map(|tool| format!("{tool} -o out.c {spec}")), 20);
        bench.speedup(
            &format!("generate {spec}"),
            ours.seconds,
            (pair.peer_name, theirs.seconds),
            target,
        );
        let allowed = SMALL_PEAK_MEGABYTES.max(2.0 * theirs.megabytes);
        let details =
            format!("{:.1} MB, {} {:.1} MB", ours.megabytes, pair.peer_name, theirs.megabytes);
        let title = format!("generate {spec}, share of allowed memory");
        bench.report(&title, ours.megabytes / allowed, Target::AtMost(1.0), &details);
    }
}

pub fn with_compiling(bench: &mut Bench) {
    write_specs(bench);
    for (pair, spec) in [
        (PARSERS, "statements.y"),
        (PARSERS, "sql-like.y"),
        (SCANNERS, "c-tokens.l"),
        (SCANNERS, "keywords.l"),
    ] {
        let command = |tool| format!("sh -c '{tool} -o out.c {spec} && cc -O2 -w -c out.c'");
        let [ours, theirs] =
            bench.costs([pair.ours, pair.theirs].map(command), 2).map(|cost| cost.seconds);
        let details = format!("{:.0} ms, {} {:.0} ms", ours * 1e3, pair.peer_name, theirs * 1e3);
        bench.report(
            &format!("generate and compile {spec}, cost"),
            ours / theirs,
            Target::AtMost(3.0),
            &details,
        );
    }
}
