//! Scanning and parsing JSON, beside LALRPOP with logos and beside grmtools.

use crate::Scores;

pub fn run(scores: &mut Scores) {
    let text = crate::texts::json();
    macro_rules! compare {
        ($model:ident, $title:expr) => {
            let [ours, lalrpop, grmtools] = crate::race([
                &|| with_ryacc::$model::parse(&text).unwrap(),
                &|| with_lalrpop::$model::parse(&text).unwrap(),
                &|| with_grmtools::$model::parse(&text).unwrap(),
            ]);
            scores.speedup($title, ours, ("LALRPOP", lalrpop), 2.0);
            scores.speedup($title, ours, ("grmtools", grmtools), 5.0);
        };
    }
    compare!(checksum, "parsing JSON to a checksum");
    compare!(tree, "parsing JSON to a tree");
}
