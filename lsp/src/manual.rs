//! The entries of the reference's two pages on the formats.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

type Entries = FxHashMap<&'static str, String>;

static SCANNERS: LazyLock<Entries> =
    LazyLock::new(|| entries(include_str!(concat!(env!("OUT_DIR"), "/rlex.5.md"))));
static GRAMMARS: LazyLock<Entries> =
    LazyLock::new(|| entries(include_str!(concat!(env!("OUT_DIR"), "/ryacc.5.md"))));

/// A directive, a variable, an option or a provided rule.
#[derive(Clone, Copy, Debug)]
pub enum Topic {
    Scanner(&'static str),
    Grammar(&'static str),
}

impl Topic {
    /// As Markdown.
    pub fn entry(self) -> Option<&'static str> {
        let (entries, name): (&'static Entries, _) = match self {
            Self::Scanner(name) => (&SCANNERS, name),
            Self::Grammar(name) => (&GRAMMARS, name),
        };
        entries.get(key(name)).map(String::as_str)
    }
}

/// An entry is a list item of the shape "- `FORM`, `FORM`: TEXT". Of two with one name the later
/// counts, so that `yylineno` is the option and not the variable.
fn entries(page: &'static str) -> Entries {
    let mut entries = Entries::default();
    for item in page.split("\n- `").skip(1) {
        let Some((head, rest)) = item.split_once("`: ") else { continue };
        let forms = Vec::from_iter(head.split('`').step_by(2));
        let lines = rest.lines().take_while(|line| !line.is_empty()).map(str::trim);
        let text = without_links(&Vec::from_iter(lines).join(" "));
        let entry = format!("```text\n{}\n```\n{text}", forms.join("\n"));
        entries.extend(forms.iter().map(|form| (key(form), entry.clone())));
    }
    entries
}

/// The name that `form` starts with. An option is listed with `no` if that is its usual use.
fn key(form: &str) -> &str {
    let name = form.split([' ', '(']).next().unwrap_or(form);
    name.split_once("=\"").map_or(name, |(name, _)| name).trim_start_matches("no")
}

/// The links are relative to the page, so in an editor they would lead nowhere.
fn without_links(mut text: &str) -> String {
    let mut plain = String::new();
    while let Some((before, after)) = text.split_once("](") {
        let (prose, label) = before.rsplit_once('[').unwrap_or((before, ""));
        plain.extend([prose, label]);
        text = after.split_once(')').map_or("", |(_, rest)| rest);
    }
    plain + text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_item_is_found_by_each_of_its_names() {
        let entries = entries("\n- `noa`, `b=\"X\"`: Sets [this](c.md)\n  and `[that]`.\n\nProse.");
        let entry = "```text\nnoa\nb=\"X\"\n```\nSets this and `[that]`.";
        assert_eq!([&entries["a"], &entries["b"]], [entry; 2]);
    }

    #[test]
    fn an_option_is_not_taken_for_the_function_or_variable_of_its_name() {
        for (option, words) in [("yylineno", "Counts lines"), ("input", "Leave out")] {
            assert!(Topic::Scanner(option).entry().unwrap().contains(words), "{option}");
        }
    }

    #[test]
    fn every_directive_variable_and_option_has_an_entry() {
        let grammar = ryacc::spec::directive_names()
            .chain(ryacc::settings::variable_names())
            .chain(ryacc::spec::LIBRARY_RULES.map(|(name, _)| name));
        let options = rlex::options::settings().map(|setting| setting.name);
        let scanner =
            options.chain(["%option", "%top{", "%array", "%pointer", "%s", "%x", "#line"]);
        for topic in grammar.map(Topic::Grammar).chain(scanner.map(Topic::Scanner)) {
            assert!(topic.entry().is_some(), "{topic:?} has no entry");
        }
    }
}
