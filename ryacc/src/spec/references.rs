//! Finds the `$` and `@` references in the user's code, and what the named ones mean.

use ryacc_common::diagnostic::Diagnostic;
use ryacc_common::embedded::{Kind, Language, Tokens};
use ryacc_common::source::Span;

use super::expand::Naming;
use super::reader::words::{end_of_run, is_name_start, name_end, tag_end};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Referent<'a> {
    Result,
    /// Saturated.
    Number(i32),
    /// In `$a.b` the name is `a`, and `a.b` is what may have been meant.
    Name {
        name: &'a str,
        longest: &'a str,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Written<'a> {
    pub is_location: bool,
    pub tag: Option<&'a str>,
    /// `None` for a sign that starts no reference.
    pub referent: Option<Referent<'a>>,
    pub span: Span,
}

/// The references in the code at `span`, outside its comments and literals.
pub fn find(text: &str, span: Span, language: Language) -> impl Iterator<Item = Written<'_>> {
    let text = &text[..span.end as usize];
    let has_signs = memchr::memchr2(b'$', b'@', &text.as_bytes()[span.range()]).is_some();
    let mut tokens =
        Tokens::new(text, if has_signs { span.start } else { span.end } as usize, language);
    std::iter::from_fn(move || {
        let sign = std::iter::from_fn(|| tokens.next_notable())
            .find(|token| matches!(token.kind, Kind::Punct(b'$' | b'@')))?;
        let is_location = sign.kind == Kind::Punct(b'@');
        let stray = Written { is_location, tag: None, referent: None, span: sign.span() };
        let written = read(text, stray).unwrap_or(stray);
        tokens.at = written.span.end as usize;
        Some(written)
    })
}

fn read<'a>(text: &'a str, sign: Written<'a>) -> Option<Written<'a>> {
    let byte = |at: usize| text.as_bytes().get(at).copied().unwrap_or(0);
    let (mut at, mut tag) = (sign.span.end as usize, None);
    if !sign.is_location && byte(at) == b'<' {
        let end = tag_end(text, at, text.len())?;
        let inside = Some(&text[at + 1..end - 1]).filter(|inside| !inside.contains('\n'))?.trim();
        (at, tag) = (end, Some(Some(inside).filter(|inside| !matches!(*inside, "" | "*"))?));
    }
    let (referent, end) = match (byte(at), byte(at + 1)) {
        (b'$', _) => (Referent::Result, at + 1),
        (b'0'..=b'9', _) | (b'-', b'0'..=b'9') => {
            let end = end_of_run(text, at + 1, |byte| byte.is_ascii_digit());
            (Referent::Number(text[at..end].parse().unwrap_or(i32::MAX)), end)
        }
        (b'[', first) if is_name_start(first) => {
            let close = Some(name_end(text, at + 1)).filter(|&close| byte(close) == b']')?;
            let name = &text[at + 1..close];
            (Referent::Name { name, longest: name }, close + 1)
        }
        (first, _) if is_name_start(first) => {
            let longest = &text[at..name_end(text, at)];
            let name = longest.split(['.', '-']).next().unwrap_or_default();
            (Referent::Name { name, longest }, at + name.len())
        }
        _ => return None,
    };
    let span = Span::new(sign.span.start as usize, end);
    Some(Written { tag, referent: Some(referent), span, ..sign })
}

/// The names in a rule, as one of its actions sees them.
#[derive(Clone, Copy)]
pub struct Scope<'s, 'a> {
    /// The left side, then the right side.
    pub namings: &'s [Naming<'a>],
    /// For a mid-rule action, its own index in `namings`.
    pub mid_rule: Option<usize>,
}

impl Scope<'_, '_> {
    /// The index of the symbol that `name` means, and perhaps a warning that it looks like another.
    pub fn look_up(
        self,
        name: &str,
        longest: &str,
        written: &str,
    ) -> Result<(usize, Option<Diagnostic>), Diagnostic> {
        let sign = &written[..1];
        let could_mean = |known: &str| {
            known.len() >= name.len().max(1)
                && longest
                    .strip_prefix(known)
                    .is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '-']))
        };
        let mut meant = Vec::new();
        let mut near: Vec<(Span, String)> = Vec::new();
        for (index, naming) in self.namings.iter().enumerate() {
            let own = naming.label.map_or(naming.name, |label| &label.text);
            let is_visible = self.mid_rule.is_none_or(|position| (1..=position).contains(&index));
            let remark = match () {
                _ if !could_mean(own) && !could_mean(naming.name) => continue,
                _ if !is_visible => "a mid-rule action sees only the symbols before it".to_owned(),
                _ if own == name => {
                    meant.push(index);
                    continue;
                }
                _ if own.contains(['.', '-']) => format!("for this one, write `{sign}[{own}]`"),
                _ => format!("this one is labelled, so write `{sign}{own}`"),
            };
            near.push((naming.span, remark));
        }
        let with_near = |message: Diagnostic| {
            near.iter()
                .take(8)
                .fold(message, |message, (span, remark)| message.label(*span, remark))
        };
        match meant[..] {
            [index] if near.is_empty() => Ok((index, None)),
            [index] => {
                let warning =
                    Diagnostic::warning(format!("`{written}` may not mean what it seems to"));
                Ok((
                    index,
                    Some(with_near(warning.label(self.namings[index].span, "it means this"))),
                ))
            }
            [] => {
                let error = Diagnostic::error(format!("`{written}` names no symbol of this rule"));
                let known =
                    self.namings.iter().map(|own| own.label.map_or(own.name, |label| &label.text));
                Err(if near.is_empty() {
                    error.suggest(name, known.take(100))
                } else {
                    with_near(error)
                })
            }
            _ => {
                let error = Diagnostic::error(format!("`{written}` could be more than one symbol"));
                let error = meant.iter().take(8).fold(error, |error, &index| {
                    let number = if index == 0 { "$".to_owned() } else { index.to_string() };
                    error.label(self.namings[index].span, format!("{sign}{number}"))
                });
                Err(error.help(format!("label the one you mean, as in `{name}[left]`")))
            }
        }
    }
}
