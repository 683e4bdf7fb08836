//! Lists of generic parameters: those of `api.generics`, and `'input`.

use ryacc_common::embedded::{Kind, Language, Tokens};
use ryacc_common::rust::{mentions, one_line};

#[derive(Clone, Debug, PartialEq, Eq)]
struct Parameter {
    name: String,
    /// With its bounds.
    declaration: String,
}

/// Lifetimes come first.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Generics(Vec<Parameter>);

impl Generics {
    /// Reads `<'ast, T: Clone>`, with or without its brackets; `None` if it is no such list.
    pub fn parse(text: &str) -> Option<Self> {
        let text = one_line(text);
        let list = text.strip_prefix('<').map_or(Some(&*text), |rest| rest.strip_suffix('>'))?;
        let mut generics = Self::default();
        for declaration in split_at_commas(list)? {
            let mut words = Tokens::new(declaration, 0, Language::Rust)
                .filter(|token| !token.is_trivia() && token.text(declaration) != "const");
            let name =
                words.next().filter(|name| matches!(name.kind, Kind::Word | Kind::Lifetime))?;
            if words.next().is_some_and(|next| next.kind != Kind::Punct(b':')) {
                return None;
            }
            let (name, declaration) = (name.text(declaration).to_owned(), declaration.to_owned());
            generics.0.push(Parameter { name, declaration });
        }
        generics.0.sort_by_key(|parameter| !parameter.name.starts_with('\''));
        Some(generics)
    }

    /// Puts `lifetime` first, unless it is there already.
    pub fn add_lifetime(&mut self, lifetime: &str) {
        if self.0.iter().all(|parameter| parameter.name != lifetime) {
            self.0.insert(0, Parameter { name: lifetime.into(), declaration: lifetime.into() });
        }
    }

    /// The parameters that `code` mentions. A bound that names any other is left out.
    pub fn used_by(&self, code: &str) -> Self {
        let (mut used, others): (Vec<_>, Vec<_>) =
            self.0.iter().cloned().partition(|parameter| mentions(code, &parameter.name));
        for parameter in &mut used {
            if others.iter().any(|other| mentions(&parameter.declaration, &other.name)) {
                parameter.declaration.clone_from(&parameter.name);
            }
        }
        Self(used)
    }

    /// `<'a, T: Clone>`, or nothing.
    pub fn declared(&self) -> String {
        self.declared_with(&[])
    }

    pub fn declared_with(&self, last: &[&str]) -> String {
        bracketed(
            self.0.iter().map(|parameter| &*parameter.declaration).chain(last.iter().copied()),
        )
    }

    /// `<'a, T>`, or nothing.
    pub fn arguments(&self) -> String {
        self.arguments_with(&[])
    }

    pub fn arguments_with(&self, last: &[&str]) -> String {
        bracketed(self.0.iter().map(|parameter| &*parameter.name).chain(last.iter().copied()))
    }

    /// `<'first, 'a, T>`.
    pub fn arguments_after(&self, first: &str) -> String {
        bracketed([first].into_iter().chain(self.0.iter().map(|parameter| &*parameter.name)))
    }

    /// `<'first, 'a, T: Clone, Last>`; `last` may be empty.
    pub fn declared_between(&self, first: &str, last: &str) -> String {
        let own = self.0.iter().map(|parameter| &*parameter.declaration);
        bracketed([first].into_iter().chain(own).chain(Some(last).filter(|last| !last.is_empty())))
    }

    pub fn without(&self, others: &Self) -> Self {
        let is_other = |name: &str| others.0.iter().any(|other| other.name == name);
        Self(self.0.iter().filter(|parameter| !is_other(&parameter.name)).cloned().collect())
    }

    /// The names that are neither lifetimes nor constants.
    pub fn types(&self) -> impl Iterator<Item = &str> {
        let types = self.0.iter().filter(|parameter| !parameter.declaration.starts_with("const "));
        types.map(|parameter| &*parameter.name).filter(|name| !name.starts_with('\''))
    }

    /// A type that uses every parameter and holds none.
    pub fn marker(&self) -> String {
        let uses = self.0.iter().filter(|parameter| !parameter.declaration.starts_with("const "));
        let uses = uses.map(|Parameter { name, .. }| match name.starts_with('\'') {
            true => format!("&{name} (),"),
            false => format!("fn(&{name}),"),
        });
        format!("yyr::PhantomData<({})>", uses.collect::<String>())
    }
}

pub fn bracketed<'a>(items: impl Iterator<Item = &'a str>) -> String {
    let list = items.collect::<Vec<_>>().join(", ");
    if list.is_empty() { list } else { format!("<{list}>") }
}

/// The parts between commas that are in no brackets; `None` if brackets do not pair up.
fn split_at_commas(list: &str) -> Option<Vec<&str>> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0_usize);
    for token in Tokens::new(list, 0, Language::Rust) {
        match token.kind {
            Kind::Punct(b'>') if list[..token.start].ends_with('-') => {}
            Kind::Punct(b'<' | b'(' | b'[' | b'{') => depth += 1,
            Kind::Punct(b'>' | b')' | b']' | b'}') => depth = depth.checked_sub(1)?,
            Kind::Punct(b',') if depth == 0 => {
                parts.push(list[start..token.start].trim());
                start = token.end;
            }
            _ => {}
        }
    }
    parts.extend(Some(list[start..].trim()).filter(|last| !last.is_empty()));
    (depth == 0).then_some(parts)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bounds_may_hold_commas_and_arrows() {
        let text = "<F: Fn(u8, u8) -> Map<'a, u8>, const N: usize, 'a, T: Clone,>";
        let generics = Generics::parse(text).unwrap();
        assert_eq!(generics.arguments(), "<'a, F, N, T>");
        assert_eq!(generics.used_by("[(T, F); N]").declared(), "<F, const N: usize, T: Clone>");
        assert_eq!(generics.used_by("u8").declared(), "");
    }

    #[test]
    fn other_text_is_refused() {
        for text in ["<T", "<T, , U>", "<T U>", "<T: A<>", "<1>"] {
            assert_eq!(Generics::parse(text), None, "{text}");
        }
    }
}
