//! The values of number and character tokens.

use ryacc_common::text;

/// 64 bits, since a step of a calculation may be wider than an `integer`: `n mod 4294967296`.
pub fn integer(literal: &str) -> Result<i64, &'static str> {
    let (digits, radix) = literal.strip_prefix('$').map_or((literal, 10), |digits| (digits, 16));
    i64::from_str_radix(digits, radix).map_err(|_| "this number is too large")
}

/// The characters of a run of `'quoted text'` and `#codes`, as the bytes in the file.
pub fn unquote(mut literal: &str) -> Result<Vec<u8>, &'static str> {
    let mut bytes = Vec::new();
    while !literal.is_empty() {
        if let Some(rest) = literal.strip_prefix('#') {
            let (code, rest) = rest.split_at(rest.find(['#', '\'']).unwrap_or(rest.len()));
            bytes.push(code.parse().map_err(|_| "a character's code is at most 255")?);
            literal = rest;
        } else {
            let (quoted, rest) = literal[1..].split_once('\'').unwrap_or_default();
            bytes.extend_from_slice(&text::encode(quoted));
            // Two quotations that touch have a quote between them.
            bytes.extend(rest.starts_with('\'').then_some(b'\''));
            literal = rest;
        }
    }
    Ok(bytes)
}
