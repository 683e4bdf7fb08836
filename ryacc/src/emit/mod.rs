//! The back ends: each prints a plan in one language.

pub mod c;
pub mod cxx;
pub mod rust;
