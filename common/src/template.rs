//! Fills in the fixed text of the drivers.
//!
//! - `@name@` is a hole. One that stands alone on a line takes whole lines, or none if empty.
//! - Lines `@if CONDITION`, `@elif CONDITION`, `@else` and `@end` choose text. A condition is flags,
//!   each perhaps negated by `!`, joined by `&&` and `||`; there are no parentheses.
//! - A line that starts with `@#` is a comment on the template, and is dropped.
//!
//! Templates ship with the tools, so a name that was never set is a bug there, and panics. A test
//! holds the [`names`] of every template against those that its back end binds.

use rustc_hash::FxHashMap;

use crate::code::Code;

#[derive(Clone, Debug)]
enum Hole {
    Code(Code),
    /// Another template, filled in with the same values.
    Part(&'static str),
}

/// The values for a template's flags and holes.
#[derive(Clone, Debug, Default)]
pub struct Bindings {
    flags: FxHashMap<&'static str, bool>,
    holes: FxHashMap<&'static str, Hole>,
}

/// Where an open `@if` stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Branch {
    Taking,
    Seeking,
    Done,
}

impl Bindings {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn flag(&mut self, name: &'static str, value: bool) -> &mut Self {
        self.flags.insert(name, value);
        self
    }

    pub fn text(&mut self, name: &'static str, value: impl ToString) -> &mut Self {
        self.code(name, value.to_string().into())
    }

    pub fn code(&mut self, name: &'static str, value: Code) -> &mut Self {
        self.holes.insert(name, Hole::Code(value));
        self
    }

    /// Makes the hole `name` stand for another template.
    pub fn part(&mut self, name: &'static str, template: &'static str) -> &mut Self {
        self.holes.insert(name, Hole::Part(template));
        self
    }

    /// [`Self::part`] for each name and template.
    pub fn parts(&mut self, parts: &[(&'static str, &'static str)]) -> &mut Self {
        self.holes.extend(parts.iter().map(|&(name, template)| (name, Hole::Part(template))));
        self
    }

    /// These values, and those of `other` for the names that these lack.
    pub fn or(self, mut other: Self) -> Self {
        other.flags.extend(self.flags);
        other.holes.extend(self.holes);
        other
    }

    pub fn render(&self, template: &str) -> Code {
        let mut out = Code::new();
        self.render_into(template, &mut out);
        out
    }

    pub fn render_into(&self, template: &str, out: &mut Code) {
        let mut branches: Vec<Branch> = Vec::new();
        let mut rest = template;
        while !rest.is_empty() {
            let taking = branches.last().is_none_or(|&branch| branch == Branch::Taking);
            // Most lines have no `@`, and are taken or left together.
            let (plain, line);
            (plain, line, rest) = around_first_mark(rest);
            if taking {
                out.push(plain);
            }
            let trimmed = line.trim_ascii();
            if trimmed.starts_with('@') && self.directive(trimmed, taking, &mut branches) || !taking
            {
                continue;
            }
            match hole_name(trimmed).filter(|name| name.len() + 2 == trimmed.len()) {
                Some(name) => {
                    self.fill_line(name, &line[..line.len() - line.trim_ascii_start().len()], out)
                }
                None => self.fill_within(line, out),
            }
        }
        assert!(branches.is_empty(), "a template lacks an @end");
    }

    /// Obeys `line` if it is a directive.
    fn directive(&self, line: &str, taking: bool, branches: &mut Vec<Branch>) -> bool {
        let choose =
            |condition: &str| if self.holds(condition) { Branch::Taking } else { Branch::Seeking };
        // A search for a `char` takes longer to set up than these few bytes take to look at.
        let (word, condition) =
            line.split_at(line.bytes().take_while(|&byte| byte != b' ').count());
        match word {
            "@if" => branches.push(if taking { choose(condition) } else { Branch::Done }),
            "@elif" | "@else" | "@end" => {
                match (word, branches.pop().expect("a template lacks an @if")) {
                    ("@end", _) => {}
                    ("@elif", Branch::Seeking) => branches.push(choose(condition)),
                    (_, Branch::Seeking) => branches.push(Branch::Taking),
                    _ => branches.push(Branch::Done),
                }
            }
            _ => return word.starts_with("@#"),
        }
        true
    }

    fn holds(&self, condition: &str) -> bool {
        let flag = |name: &str| {
            *self.flags.get(name).unwrap_or_else(|| panic!("template flag `{name}` is not set"))
        };
        let term =
            |term: &str| term.strip_prefix('!').map_or_else(|| flag(term), |name| !flag(name));
        let (mut any, mut all) = (false, true);
        for word in condition.split_ascii_whitespace() {
            match word {
                "||" => (any, all) = (any || all, true),
                "&&" => {}
                _ => all = all && !any && term(word),
            }
        }
        any || all
    }

    fn fill_line(&self, name: &str, indent: &str, out: &mut Code) {
        // Text of several lines brings its own indentation.
        if matches!(self.hole(name), Hole::Code(code) if !code.is_empty() && !code.as_str().contains('\n'))
        {
            out.push(indent);
        }
        self.fill(name, out);
        out.end_line();
    }

    fn fill_within(&self, mut line: &str, out: &mut Code) {
        while let Some((before, name, after)) = around_first_hole(line) {
            out.push(before);
            self.fill(name, out);
            line = after;
        }
        out.push(line);
    }

    fn hole(&self, name: &str) -> &Hole {
        self.holes.get(name).unwrap_or_else(|| panic!("template hole `{name}` is not set"))
    }

    fn fill(&self, name: &str, out: &mut Code) {
        match self.hole(name) {
            Hole::Code(code) => out.append(code),
            Hole::Part(template) => self.render_into(template, out),
        }
    }
}

/// What a template asks of its [`Bindings`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Name<'a> {
    Flag(&'a str),
    Hole(&'a str),
}

/// The names in all branches of `template`, or what is wrong with its directives.
pub fn names(template: &str) -> Result<Vec<Name<'_>>, String> {
    let (mut names, mut depth) = (Vec::new(), 0_usize);
    for (line, number) in template.lines().map(str::trim_ascii).zip(1..) {
        let (word, condition) = line.split_once(' ').unwrap_or((line, ""));
        match word {
            "@elif" | "@else" | "@end" if depth == 0 => {
                return Err(format!("line {number} lacks an @if"));
            }
            "@else" | "@end" if !condition.is_empty() => {
                return Err(format!("line {number} has text after {word}"));
            }
            "@if" | "@elif" => {
                depth += usize::from(word == "@if");
                let words = condition.split_ascii_whitespace();
                let terms = words.filter(|word| !["&&", "||"].contains(word));
                names.extend(terms.map(|term| Name::Flag(term.strip_prefix('!').unwrap_or(term))));
            }
            "@end" => depth -= 1,
            _ if word.starts_with("@#") => {}
            _ => {
                let mut rest = line;
                while let Some((_, name, after)) = around_first_hole(rest) {
                    names.push(Name::Hole(name));
                    rest = after;
                }
            }
        }
    }
    if depth == 0 { Ok(names) } else { Err("an @if lacks its @end".to_owned()) }
}

/// What is before the first hole of `line`, the hole's name, and what is after it.
fn around_first_hole(line: &str) -> Option<(&str, &str, &str)> {
    let (at, name) =
        line.match_indices('@').find_map(|(at, _)| Some((at, hole_name(&line[at..])?)))?;
    Some((&line[..at], name, &line[at + name.len() + 2..]))
}

/// What is before the first line with an `@`, that line, and what is after it.
fn around_first_mark(text: &str) -> (&str, &str, &str) {
    let bytes = text.as_bytes();
    let Some(mark) = memchr::memchr(b'@', bytes) else { return (text, "", "") };
    let start = memchr::memrchr(b'\n', &bytes[..mark]).map_or(0, |newline| newline + 1);
    let end =
        memchr::memchr(b'\n', &bytes[mark..]).map_or(text.len(), |newline| mark + newline + 1);
    (&text[..start], &text[start..end], &text[end..])
}

/// The name of the hole that `text` starts with.
fn hole_name(text: &str) -> Option<&str> {
    let text = text.strip_prefix('@')?;
    let length =
        text.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
    (length > 0 && text[length..].starts_with('@')).then(|| &text[..length])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn conditions_choose_and_holes_fill() {
        let template = "\
@# dropped
@if off || on && !off
  @nothing@
  @if off
never @unset@
  @elif on
  @p@lex(@p@text); /* @$ */
  @else
never
  @end
@else
never
@end
@tail@
";
        let mut bindings = Bindings::new();
        bindings
            .flag("on", true)
            .flag("off", false)
            .text("p", "yy")
            .text("nothing", "")
            .part("tail", "  @p@");
        assert_eq!(bindings.render(template).as_str(), "  yylex(yytext); /* @$ */\n  yy\n");
    }

    #[test]
    fn names_are_listed_from_every_branch() {
        use Name::{Flag, Hole};
        let listed = names("@# @no@\n@if a || !b && c\n@$ @d@@e@\n@elif f\n@else\n  @g@\n@end\n");
        let expected =
            [Flag("a"), Flag("b"), Flag("c"), Hole("d"), Hole("e"), Flag("f"), Hole("g")];
        assert_eq!(listed.unwrap(), expected);
        assert!(
            ["@if a\n", "@end\n", "@if a\n@else b\n@end\n"].iter().all(|it| names(it).is_err())
        );
    }
}
