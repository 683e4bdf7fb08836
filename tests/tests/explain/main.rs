//! Conflict explanations, reports and `--interpret`.

mod cyk;
mod random;
