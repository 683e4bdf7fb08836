//! What the tests share: a scratch folder in which the tools stand in for lex and yacc, and seeded
//! random numbers and grammars.

mod blocks;
mod case_specs;
mod manual;
mod programs;
mod random;
mod random_grammar;
mod rustc;
mod sandbox;

pub use blocks::{BLOCK_RULES, BLOCK_WORDS, block_program, with_mistake};
pub use case_specs::case_specs;
pub use manual::{assert_flags_documented, documented_names};
pub use programs::{find_program, installed, is_ci};
pub use random::{Random, rounds};
pub use random_grammar::{Features, RandomGrammar};
pub use rustc::shared_target;
pub use sandbox::{FORMS, Run, Sandbox, project_root};
