//! `--report=sets`: nullable, FIRST and FOLLOW.

use crate::automaton::{Sets, TokenSet};
use crate::grammar::Grammar;
use crate::notation::join;

pub fn write(out: &mut String, grammar: &Grammar) {
    let sets = Sets::new(grammar);
    let names = |tokens: &TokenSet| format!("{{ {} }}", join(grammar, tokens.iter(), " "));
    out.push_str("Nullable, FIRST and FOLLOW\n");
    for symbol in grammar.nonterminals().skip(1) {
        let name = grammar.name(symbol);
        put!(
            out,
            "\n    nullable({name}) = {}\n",
            if sets.nullable[symbol] { "yes" } else { "no" }
        );
        put!(out, "    FIRST({name})    = {}\n", names(&sets.first[symbol]));
        put!(out, "    FOLLOW({name})   = {}\n", names(&sets.follow[symbol]));
    }
}
