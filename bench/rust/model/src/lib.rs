//! What the JSON parsers build. Each includes its one grammar twice, once with each module here.

/// Nodes as cheap as they can be, so that the time is the scanner's and the parser's.
pub mod checksum {
    pub type Value<'a> = u64;
    pub type Elements<'a> = u64;
    pub type Members<'a> = u64;

    #[inline]
    fn mix(sum: u64, more: u64) -> u64 {
        sum.wrapping_mul(31).wrapping_add(more)
    }

    #[inline]
    pub fn leaf(text: &str) -> u64 {
        text.len() as u64
    }

    #[inline]
    pub fn array(elements: u64) -> u64 {
        mix(elements, 1)
    }

    #[inline]
    pub fn object(members: u64) -> u64 {
        mix(members, 2)
    }

    #[inline]
    pub fn element(elements: u64, value: u64) -> u64 {
        mix(elements, value)
    }

    #[inline]
    pub fn member(members: u64, name: &str, value: u64) -> u64 {
        mix(mix(members, leaf(name)), value)
    }
}

/// A tree whose leaves borrow from the input.
pub mod tree {
    #[derive(PartialEq)]
    pub enum Value<'a> {
        Leaf(&'a str),
        Array(Elements<'a>),
        Object(Members<'a>),
    }
    pub type Elements<'a> = Vec<Value<'a>>;
    pub type Members<'a> = Vec<(&'a str, Value<'a>)>;

    pub use Value::{Array as array, Leaf as leaf, Object as object};

    #[inline]
    pub fn element<'a>(mut elements: Elements<'a>, value: Value<'a>) -> Elements<'a> {
        elements.push(value);
        elements
    }

    #[inline]
    pub fn member<'a>(mut members: Members<'a>, name: &'a str, value: Value<'a>) -> Members<'a> {
        members.push((name, value));
        members
    }
}
