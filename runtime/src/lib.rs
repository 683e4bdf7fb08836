//! Drives the scanners and parsers that `rlex` and `ryacc` generate.
//!
//! A crate generates them in its build script, with `rlex::Build` and `ryacc::Build`, and brings
//! them in with [`include_spec!`]. This crate holds what they have in common:
//!
//! - [`Lexer`], through which a parser reads tokens, and [`Tokens`], which makes one of an iterator;
//! - [`Error`], which says what went wrong, where, and what was expected;
//! - [`Span`], a range of bytes, with [`LineIndex`] to find its line and column.
//!
//! It needs only `core` and `alloc`. The default feature `std` adds scanning from a reader.
#![no_std]
#![warn(missing_docs)]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

#[cfg(feature = "c-drivers")]
#[doc(hidden)]
pub mod c_drivers;
mod error;
mod lexer;
mod location;
mod version;

pub use error::{BoxError, Error, ErrorKind};
pub use lexer::{Lexer, Tokens};
pub use location::{LineCol, LineIndex, Location, Span};

/// Includes the code that a build script generated from a spec.
///
/// The path is the one that was given to `Build::new`, relative to the package's root. Give each
/// spec a module of its own.
///
/// ```text
/// mod scanner { ryacc_runtime::include_spec!("src/calc.l"); }
/// mod parser { ryacc_runtime::include_spec!("src/calc.y"); }
/// ```
#[macro_export]
macro_rules! include_spec {
    ($path:expr $(,)?) => {
        ::core::include!(::core::concat!(
            ::core::env!("OUT_DIR", "`include_spec!` needs a build script that runs `Build`"),
            "/generated/from/",
            $path,
            ".rs"
        ));
    };
}

/// For generated code only; it may change with any version of the generators.
#[doc(hidden)]
pub mod __private {
    pub use crate::version::require_version;
}
