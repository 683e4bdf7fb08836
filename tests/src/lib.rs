//! What the tests share: a scratch folder in which the tools stand in for lex and yacc, and seeded
//! random numbers.

mod random;
mod sandbox;

pub use random::Random;
pub use sandbox::{FORMS, Run, Sandbox, is_installed, project_root};
