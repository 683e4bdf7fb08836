//! Any bytes as a `String`, without loss.
//!
//! Old specs hold Latin-1 in comments, strings and patterns, and paths hold anything. So that the
//! generators can work on `str` throughout, a byte that is not valid UTF-8 travels as one of the
//! last 128 private-use characters, and turns back into the byte on output.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

const ESCAPE_BASE: u32 = 0x10_FF00;
/// The first UTF-8 byte of every escape.
const ESCAPE_LEAD: u8 = 0xF4;

fn escape(byte: u8) -> char {
    char::from_u32(ESCAPE_BASE + u32::from(byte)).unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// The byte that `character` stands for, if it is an escape made by [`decode`].
pub fn raw_byte(character: char) -> Option<u8> {
    let offset = u32::from(character).checked_sub(ESCAPE_BASE)?;
    u8::try_from(offset).ok().filter(|byte| !byte.is_ascii())
}

/// Text from which [`encode`] gives `bytes` back.
pub fn decode(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        let valid = chunk.valid();
        if memchr::memchr(ESCAPE_LEAD, valid.as_bytes()).is_none() {
            text.push_str(valid);
        } else {
            for character in valid.chars() {
                match raw_byte(character) {
                    Some(_) => text.extend(character.encode_utf8(&mut [0; 4]).bytes().map(escape)),
                    None => text.push(character),
                }
            }
        }
        text.extend(chunk.invalid().iter().copied().map(escape));
    }
    text
}

/// The bytes that `text` stands for.
pub fn encode(text: &str) -> Cow<'_, [u8]> {
    if memchr::memchr(ESCAPE_LEAD, text.as_bytes()).is_none() {
        return Cow::Borrowed(text.as_bytes());
    }
    let mut bytes = Vec::with_capacity(text.len());
    for character in text.chars() {
        match raw_byte(character) {
            Some(byte) => bytes.push(byte),
            None => bytes.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes()),
        }
    }
    Cow::Owned(bytes)
}

/// `text` for places that must hold valid Unicode: raw bytes are shown as Latin-1.
pub fn readable(text: &str) -> Cow<'_, str> {
    if memchr::memchr(ESCAPE_LEAD, text.as_bytes()).is_none() {
        return Cow::Borrowed(text);
    }
    text.chars().map(|character| raw_byte(character).map_or(character, char::from)).collect()
}

pub fn from_path(path: impl AsRef<Path>) -> String {
    decode(path.as_ref().as_os_str().as_encoded_bytes())
}

#[cfg(unix)]
pub fn to_path(text: &str) -> PathBuf {
    <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(&encode(text)).into()
}

#[cfg(not(unix))]
pub fn to_path(text: &str) -> PathBuf {
    readable(text).as_ref().into()
}

/// `text` as a C string literal in plain ASCII, safe from trigraphs.
pub fn c_string(text: &str) -> String {
    let mut literal = String::with_capacity(text.len() + 2);
    literal.push('"');
    for &byte in encode(text).iter() {
        match byte {
            b'"' | b'\\' => literal.extend(['\\', char::from(byte)]),
            b'?' if literal.ends_with('?') => literal.push_str("\\?"),
            b' '..=b'~' => literal.push(char::from(byte)),
            _ => literal.push_str(&format!("\\{byte:03o}")),
        }
    }
    literal.push('"');
    literal
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_bytes_survive_the_round_trip() {
        let lookalike = escape(0xE9).to_string();
        for bytes in
            [b"plain".as_slice(), b"caf\xE9 \xF4\x8F", "é€".as_bytes(), lookalike.as_bytes()]
        {
            assert_eq!(encode(&decode(bytes)), bytes);
        }
        assert_eq!(readable(&decode(b"caf\xE9")), "café");
    }

    #[test]
    fn c_strings_escape_what_a_compiler_would_misread() {
        assert_eq!(c_string(&decode(b"a\"\\\n\xE91??/")), r#""a\"\\\012\3511?\?/""#);
    }
}
