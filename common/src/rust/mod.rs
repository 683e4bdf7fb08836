//! What the two Rust targets share.

pub mod build;
mod layout;

pub use layout::Layout;

use crate::embedded::{Language, Tokens};

/// For generated items. The user cannot change them, so no lint has anything to say to them.
pub const ALLOW: &str = "#[allow(warnings, unused, nonstandard_style, rust_2018_idioms, \
    let_underscore, missing_copy_implementations, private_bounds, private_interfaces, \
    single_use_lifetimes, trivial_casts, trivial_numeric_casts, unreachable_pub, unused_lifetimes, \
    unused_qualifications, unused_results, variant_size_differences, clippy::all, \
    clippy::pedantic, clippy::nursery, clippy::restriction)]";

/// Whether `code` uses `name`, a word or a lifetime with its quote, outside comments and literals.
pub fn mentions(code: &str, name: &str) -> bool {
    code.contains(name)
        && Tokens::new(code, 0, Language::Rust).any(|token| token.text(code) == name)
}

/// `code` without its comments and on one line, so that it can stand anywhere in a [`Layout`].
pub fn one_line(code: &str) -> String {
    let mut line = String::with_capacity(code.len());
    for token in Tokens::new(code, 0, Language::Rust) {
        if !token.is_trivia() {
            line.push_str(token.text(code));
        } else if !line.is_empty() && !line.ends_with(' ') {
            line.push(' ');
        }
    }
    line.truncate(line.trim_end().len());
    line
}

/// The Rust identifier for a name in a spec, or `None` for the few words that cannot be one.
pub fn identifier(name: &str) -> Option<String> {
    const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else \
        enum extern false final fn for gen if impl in let loop macro match mod move mut override \
        priv pub ref return static struct trait true try type typeof unsafe unsized use virtual \
        where while yield";
    let name = name.replace(['.', '-'], "_");
    match name.as_str() {
        "_" | "crate" | "self" | "Self" | "super" => None,
        _ if KEYWORDS.split(' ').any(|keyword| keyword == name) => Some(format!("r#{name}")),
        _ => Some(name),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_code_mentions_a_name() {
        assert!(mentions("&'input str", "'input"));
        assert!(!mentions("&'inputs str /* 'input */", "'input"));
    }

    #[test]
    fn a_type_of_several_lines_becomes_one() {
        assert_eq!(one_line(" (u8, // first\n  u16) "), "(u8, u16)");
    }

    #[test]
    fn names_become_identifiers() {
        let made = ["if", "a.b-c", "self"].map(identifier);
        assert_eq!(made, [Some("r#if".into()), Some("a_b_c".into()), None]);
    }
}
