//! A scanner generator that replaces lex and flex, and writes C, C++ and Rust.
