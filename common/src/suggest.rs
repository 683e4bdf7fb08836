//! "Did you mean".

use crate::text;

/// No name is this long by a slip of the fingers, and edit distance is quadratic.
const LONGEST_NAME: usize = 100;

/// The first of the `known` names nearest to `wrong`, if a typing slip could explain it.
pub fn closest<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if wrong.len() > LONGEST_NAME {
        return None;
    }
    let allowed = wrong.len() / 3;
    let folded = wrong.to_lowercase();
    known
        .into_iter()
        .filter(|name| *name != wrong && name.len().abs_diff(wrong.len()) <= allowed)
        .map(|name| (strsim::osa_distance(&folded, &name.to_lowercase()), name))
        .filter(|&(distance, _)| distance <= allowed)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, name)| name)
}

/// What to type instead, if `character` is one that word processors and web pages put for ASCII.
pub fn plain_spelling(character: char) -> Option<&'static str> {
    Some(match text::raw_byte(character).map_or(character, char::from) {
        '\u{A0}' | '\u{202F}' => "this is a no-break space: type a plain space",
        '\u{2000}'..='\u{200A}' | '\u{3000}' => "this is a typographic space: type a plain space",
        '\u{200B}' | '\u{FEFF}' => "this is an invisible character: delete it",
        '‘' | '’' => "this is a curly quote: type `'`",
        '“' | '”' => "this is a curly quote: type `\"`",
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::{closest, plain_spelling};

    #[test]
    fn a_no_break_space_is_known_in_latin_1_too() {
        let latin_1 = crate::text::decode(b"\xA0").chars().next().unwrap();
        assert!(plain_spelling(latin_1).is_some_and(|help| help.contains("no-break")));
        assert_eq!(plain_spelling('é'), None);
    }

    #[test]
    fn only_near_names_are_offered() {
        let known = ["expression", "statement", "ID"];
        assert_eq!(closest("statment", known), Some("statement"));
        assert_eq!(closest("id", known), Some("ID"));
        assert_eq!(closest("IF", known), None);
        assert_eq!(closest("declaration", known), None);
    }
}
