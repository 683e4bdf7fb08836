//! Turns alternatives as written into plain rules, with a rule of its own for each mid-rule action.

use ryacc_common::diagnostic::{Diagnostic, Reported};
use ryacc_common::source::Span;

use super::draft::{ACCEPT, Bindings, Class, Draft, DraftRule, Naming, Origin};
use super::limits::{MAX_RULES, MAX_STARTS, MAX_SYMBOLS};
use super::shorthand::Shorthands;
use super::syntax::{Alternative, Code, Content, Name, Shape, Spelling, Term, Word};
use crate::grammar::{Expected, MidRule, Rule, RuleId, SymbolId};
use crate::settings::Category;

/// The rules of an alternative's mid-rule actions, then its own.
pub type Family<'a> = Vec<DraftRule<'a>>;

pub struct Lowering<'d, 'a> {
    pub draft: &'d mut Draft<'a>,
    pub shorthands: Shorthands<'a>,
    mid_rule_count: usize,
    rule_count: usize,
}

impl<'a> Draft<'a> {
    /// The rules of `$accept`, then the user's, then those that shorthands stand for.
    pub(super) fn lower_rules(&mut self) -> Result<(), Reported> {
        let file = self.file;
        let definitions = file.definitions.iter().filter(|rule| rule.parameters.is_empty());
        let first = definitions.clone().next().map(|definition| &definition.name);
        if let Some(excess) = file.starts.get(MAX_STARTS) {
            let message =
                format!("here the grammar passes the limit of {MAX_STARTS} start symbols");
            return Err(self.reporter.fail(Diagnostic::error(message).at(excess.span)));
        }
        for name in file.starts.iter().chain(first.filter(|_| file.starts.is_empty())) {
            self.add_start(name);
        }
        self.add_accept_rules();

        let shorthands = Shorthands::new(file, self.reporter);
        let mut lowering = Lowering { draft: self, shorthands, mid_rule_count: 0, rule_count: 0 };
        for definition in definitions {
            let Name { text, span, .. } = &definition.name;
            let lhs = lowering.draft.mention(&definition.name);
            if lowering.draft.classify(lhs, Class::Nonterminal, *span) {
                lowering.draft.entries[lhs].defined.get_or_insert(*span);
            }
            let label = definition.label.as_ref();
            let naming = Naming { name: text, label, span: *span, is_parameter: false };
            for alternative in &definition.alternatives {
                let family = lowering.alternative(lhs, naming, alternative, &Vec::new())?;
                lowering.draft.add_family(family);
            }
        }
        lowering.finish_shorthands()?;
        lowering.check_size(first.map_or(Span::default(), |name| name.span))
    }

    fn add_start(&mut self, name: &'a Name) {
        let symbol = self.mention(name);
        match self.starts.iter().find(|&&(earlier, _)| earlier == symbol) {
            None => self.starts.push((symbol, name.span)),
            Some(&(_, first)) => {
                let warning =
                    Diagnostic::warning(format!("`{}` is already a start symbol", name.text));
                self.reporter
                    .warn(Category::Other, warning.at(name.span).label(first, "named here"));
            }
        }
    }

    fn add_accept_rules(&mut self) {
        for (start, span) in self.starts.clone() {
            let mut rhs = vec![start, SymbolId::END];
            if self.starts.len() > 1 {
                let name = format!("YY_PARSE_{}", self.name(start).replace(['.', '-'], "_"));
                let token = self.derive(name.clone(), Origin::Predefined, span);
                self.entries[token].class = Some((Class::Token, span));
                self.entries[token].symbol.identifier = Some(name);
                rhs.insert(0, token);
            }
            let rhs_spans = vec![span; rhs.len()];
            let rule = Rule { lhs: ACCEPT, rhs, rhs_spans, span, ..Rule::default() };
            self.rules.push(DraftRule { rule, ..DraftRule::default() });
        }
    }

    pub(super) fn add_family(&mut self, family: Family<'a>) {
        let parent = RuleId::new(self.rules.len() + family.len() - 1);
        for mut member in family {
            if let Some(mid_rule) = &mut member.rule.mid_rule {
                mid_rule.parent = parent;
            }
            self.rules.push(member);
        }
    }

    /// Drops, with a warning, what only a GLR parser would heed.
    fn for_glr<T>(&mut self, directive: &str, given: Option<(T, Span)>) -> Option<(T, Span)> {
        let (_, span) = given.as_ref()?;
        if self.settings.nondeterministic {
            return given;
        }
        let warning =
            Diagnostic::warning(format!("`{directive}` has no effect without `%glr-parser`"));
        self.reporter.warn(Category::Other, warning.at(*span));
        None
    }

    fn expected(&mut self, expected: Expected) -> Expected {
        Expected { reduce_reduce: self.for_glr("%expect-rr", expected.reduce_reduce), ..expected }
    }
}

impl<'a> Lowering<'_, 'a> {
    pub fn check_size(&mut self, span: Span) -> Result<(), Reported> {
        let (what, limit) = match () {
            _ if self.draft.entries.len() > MAX_SYMBOLS => ("symbols", MAX_SYMBOLS),
            _ if self.rule_count > MAX_RULES => ("rules", MAX_RULES),
            _ => return Ok(()),
        };
        let message = format!("by this rule the grammar has passed the limit of {limit} {what}");
        Err(self.draft.reporter.fail(Diagnostic::error(message).at(span)))
    }

    pub fn alternative(
        &mut self,
        lhs: SymbolId,
        naming: Naming<'a>,
        source: &'a Alternative,
        bindings: &Bindings<'a>,
    ) -> Result<Family<'a>, Reported> {
        let mut family = Family::new();
        let mut own =
            DraftRule { source: Some(source), namings: vec![naming], ..DraftRule::default() };
        for (index, member) in source.members.iter().enumerate() {
            let label = member.label.as_ref();
            let (symbol, naming) = match &member.content {
                Content::Term(term) => {
                    (self.term(term, bindings)?, Naming { label, ..naming_of(term, bindings) })
                }
                Content::Code(code) if index + 1 == source.members.len() => {
                    if let Some(tag) = &code.tag {
                        let warning = Diagnostic::warning("only a mid-rule action can have a tag");
                        let warning =
                            warning.at(tag.span).note("here `$$` has the left side's type");
                        self.draft.reporter.warn(Category::Other, warning);
                    }
                    own.code = Some(code);
                    break;
                }
                Content::Code(code) => {
                    family.push(self.mid_rule(code, index));
                    let symbol = family[family.len() - 1].rule.lhs;
                    (symbol, Naming { label, span: code.span, ..Naming::default() })
                }
            };
            own.rule.rhs.push(symbol);
            own.rule.rhs_spans.push(naming.span);
            own.namings.push(naming);
        }
        let precedence_token = source.precedence.as_ref().map(|name| {
            let token = self.symbol(name, bindings);
            self.draft.classify(token, Class::Token, name.span);
            token
        });
        let rank = self.draft.for_glr("%dprec", source.dynamic_precedence);
        let merger = source.merger.as_ref().map(|Word { text, span }| (text.clone(), *span));
        own.rule = Rule {
            lhs,
            span: source.span,
            has_explicit_precedence: precedence_token.is_some(),
            precedence_token,
            dynamic_precedence: rank.map_or(0, |(rank, _)| rank),
            merger: self.draft.for_glr("%merge", merger).map(|(function, _)| function),
            expected: self.draft.expected(source.expected),
            ..own.rule
        };
        family.push(own);
        self.rule_count += family.len();
        self.check_size(source.span)?;
        Ok(family)
    }

    fn mid_rule(&mut self, code: &'a Code, position: usize) -> DraftRule<'a> {
        self.mid_rule_count += 1;
        let lhs =
            self.draft.derive(format!("$@{}", self.mid_rule_count), Origin::MidRule, code.span);
        if let Some(tag) = &code.tag {
            self.draft.set_tag(lhs, tag, tag.span);
        }
        let rule = Rule {
            lhs,
            span: code.span,
            mid_rule: Some(MidRule { parent: RuleId::default(), position }),
            expected: self.draft.expected(code.expected),
            ..Rule::default()
        };
        DraftRule { rule, code: Some(code), ..DraftRule::default() }
    }

    pub fn symbol(&mut self, name: &'a Name, bindings: &Bindings<'a>) -> SymbolId {
        bound(name, bindings).unwrap_or_else(|| self.draft.mention(name))
    }
}

fn bound(name: &Name, bindings: &Bindings<'_>) -> Option<SymbolId> {
    bindings.iter().find(|(parameter, _)| *parameter == name.text).map(|&(_, symbol)| symbol)
}

fn naming_of<'a>(term: &'a Term, bindings: &Bindings<'_>) -> Naming<'a> {
    let (name, is_parameter) = match &term.shape {
        Shape::Symbol(name) if name.spelling == Spelling::Identifier => {
            (name.text.as_str(), bound(name, bindings).is_some())
        }
        _ => ("", false),
    };
    Naming { name, label: None, span: term.span, is_parameter }
}
