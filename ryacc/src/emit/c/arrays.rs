//! Constant arrays, each of the narrowest type that holds its numbers.

use ryacc_common::code::{Code, integer_type};
use ryacc_common::emit;

/// Appends a static array. If it may go unused, it belongs after `YY_TABLES_BEGIN`. There must be at least one value.
pub fn numbers<T: Into<i64>>(out: &mut Code, name: &str, values: impl Iterator<Item = T> + Clone) {
    let (least, greatest) = (values.clone().map(Into::into))
        .fold((0, 0), |(least, greatest), value| (value.min(least), value.max(greatest)));
    typed(out, integer_type(least, greatest), name, values);
}

pub fn typed<T: Into<i64>>(
    out: &mut Code,
    kind: &str,
    name: &str,
    values: impl Iterator<Item = T>,
) {
    emit!(out, "static const {kind} {name}[] = {{");
    out.numbers(values);
    emit!(out, "}};");
}

/// Appends a static array of the given string expressions, and a null pointer.
pub fn strings(out: &mut Code, name: &str, expressions: impl Iterator<Item = String>) {
    const WIDTH: usize = 96;
    emit!(out, "static const char *const {name}[] = {{");
    let mut line = String::from(" ");
    for expression in expressions {
        if line.len() > 1 && line.len() + expression.len() > WIDTH {
            out.line(std::mem::replace(&mut line, " ".into()));
        }
        line.extend([" ", &expression, ","]);
    }
    emit!(out, "{line} YY_NULLPTR\n}};");
}
