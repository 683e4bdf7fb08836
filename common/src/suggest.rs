//! "Did you mean".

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

#[cfg(test)]
mod tests {
    use super::closest;

    #[test]
    fn only_near_names_are_offered() {
        let known = ["expression", "statement", "ID"];
        assert_eq!(closest("statment", known), Some("statement"));
        assert_eq!(closest("id", known), Some("ID"));
        assert_eq!(closest("IF", known), None);
        assert_eq!(closest("declaration", known), None);
    }
}
