//! A JSON parser (RFC 8259) whose strings borrow from the input unless they hold an escape.
//!
//! ```
//! use json::Value;
//!
//! assert_eq!(json::parse("[1.5, null]")?, Value::Array(vec![Value::Number(1.5), Value::Null]));
//! let error = json::parse("{\"a\" 1}").unwrap_err();
//! assert_eq!(error.to_string(), "syntax error, unexpected number, expecting ':'");
//! # Ok::<(), ryacc_runtime::Error>(())
//! ```

use std::borrow::Cow;

mod scanner {
    ryacc_runtime::include_spec!("src/json.l");
}
mod parser {
    ryacc_runtime::include_spec!("src/json.y");
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value<'input> {
    Null,
    Boolean(bool),
    Number(f64),
    String(Cow<'input, str>),
    Array(Vec<Value<'input>>),
    /// In the order written, with any repeated names.
    Object(Vec<(Cow<'input, str>, Value<'input>)>),
}

pub fn parse(text: &str) -> Result<Value<'_>, ryacc_runtime::Error> {
    parser::parse(scanner::Scanner::new(text))
}

/// The scanner has checked the form of each escape, but not that surrogates come in pairs.
fn unescape(text: &str) -> Result<String, ryacc_runtime::BoxError> {
    let mut plain = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(backslash) = rest.find('\\') {
        plain.push_str(&rest[..backslash]);
        rest = &rest[backslash..];
        let mut units = Vec::new();
        while let Some(digits) = rest.strip_prefix("\\u") {
            units.push(u16::from_str_radix(&digits[..4], 16)?);
            rest = &digits[4..];
        }
        if units.is_empty() {
            plain.push(match rest.as_bytes()[1] {
                b'b' => '\u{8}',
                b'f' => '\u{c}',
                b'n' => '\n',
                b'r' => '\r',
                b't' => '\t',
                itself => itself.into(),
            });
            rest = &rest[2..];
        }
        for character in char::decode_utf16(units) {
            plain.push(character?);
        }
    }
    Ok(plain + rest)
}
