//! The second section: rules.

use ryacc_common::diagnostic::Diagnostic;
use ryacc_common::source::Span;

use super::{Parser, Skip};
use crate::grammar::Expected;
use crate::spec::lexer::Kind;
use crate::spec::limits::{MAX_NESTING, MAX_PARAMETERS, MAX_RULE_LENGTH};
use crate::spec::syntax::{Alternative, Code, Content, Definition, Member, Shape, Term, Word};

fn is_rule_directive(name: &str) -> bool {
    matches!(name, "%empty" | "%prec" | "%dprec" | "%merge" | "%expect" | "%expect-rr" | "%node")
}

impl Parser<'_> {
    pub(super) fn rules(&mut self) {
        while !matches!(self.peek(), Kind::Separator | Kind::End) {
            let start = self.at;
            if self.rule_or_declaration().is_err() {
                self.at = self.at.max(start + 1);
                self.skip_rest(|_| false);
                while self.eat(Kind::Punct(';')).is_some() {}
            }
        }
        let has_rules = self.file.definitions.iter().any(|rule| rule.parameters.is_empty());
        if !has_rules && self.reporter.error_count() == 0 {
            self.reporter
                .error(Diagnostic::error("the grammar has no rules").at(self.ahead(0).span));
        }
        self.file.blocks.epilogue = self.eat(Kind::Separator).map(|token| token.inside);
    }

    /// Skips to the end of the rule, or to a token that `stop` picks.
    fn skip_rest(&mut self, stop: impl Fn(Kind) -> bool) {
        while !matches!(self.peek(), Kind::Punct(';') | Kind::Separator | Kind::End)
            && !stop(self.peek())
            && !self.at_definition()
        {
            self.advance();
        }
    }

    fn rule_or_declaration(&mut self) -> Result<(), Skip> {
        match self.peek() {
            Kind::Directive(name) if !is_rule_directive(name) => {
                let keyword = self.directive(name);
                if name == "%rule" {
                    return self.parameterised_definition();
                }
                self.grammar_declaration(name, keyword).unwrap_or_else(|| {
                    let error =
                        Diagnostic::error(format!("`{name}` belongs before the first `%%`"));
                    Err(self.fail(error.at(keyword)))
                })?;
                self.expect(Kind::Punct(';'), "`;` after a declaration among the rules").map(drop)
            }
            _ if self.at_definition() => self.definition(),
            Kind::Identifier => {
                let name = self.advance().span;
                Err(self.unexpected(&format!("`:` after `{}`", self.slice(name))))
            }
            _ => Err(self.unexpected("a rule")),
        }
    }

    /// Whether a name is next that has a `(` right after it. With a blank between, that is a group.
    fn at_call(&self) -> bool {
        let (name, open) = (self.ahead(0), self.ahead(1));
        (name.kind, open.kind) == (Kind::Identifier, Kind::Punct('('))
            && name.span.end == open.span.start
    }

    /// Whether the next tokens are the head of a rule, up to its colon.
    pub(super) fn at_definition(&self) -> bool {
        let kind = |distance| self.ahead(distance).kind;
        let mut next = 1;
        if self.at_call() {
            let in_list = |&at: &usize| matches!(kind(at), Kind::Identifier | Kind::Punct(','));
            next = 2 + (2..2 + 2 * MAX_PARAMETERS).take_while(in_list).count();
            if kind(next) != Kind::Punct(')') {
                return false;
            }
            next += 1;
        }
        next += usize::from(kind(next) == Kind::Label);
        next += usize::from(kind(next) == Kind::Tag && self.at_call());
        kind(0) == Kind::Identifier && kind(next) == Kind::Punct(':')
    }

    pub(super) fn parameterised_definition(&mut self) -> Result<(), Skip> {
        if self.at_call() && self.at_definition() {
            self.definition()
        } else {
            Err(self.unexpected("a rule with parameters, such as `pair(A, B): A B`"))
        }
    }

    fn definition(&mut self) -> Result<(), Skip> {
        let has_parameters = self.at_call();
        let name = self.name()?;
        let mut parameters = Vec::new();
        if has_parameters {
            self.beyond_posix("rules with parameters", name.span);
            parameters = self.arguments(|parser| {
                parser.expect(Kind::Identifier, "a parameter").map(|token| parser.word(token))
            })?;
        }
        let (label, tag) = (self.label(), self.tag()?);
        let mut alternatives = Vec::new();
        // An alternative may follow a `;`.
        while alternatives.is_empty() || self.peek() == Kind::Punct('|') {
            let opener = self.advance().span;
            alternatives.push(self.whole_alternative(opener).unwrap_or_else(|Skip| {
                self.skip_rest(|kind| kind == Kind::Punct('|'));
                Alternative::default()
            }));
            while self.eat(Kind::Punct(';')).is_some() {}
        }
        self.file.definitions.push(Definition { name, parameters, label, tag, alternatives });
        Ok(())
    }

    fn whole_alternative(&mut self, opener: Span) -> Result<Alternative, Skip> {
        let alternative = self.alternative(opener, 0)?;
        match self.peek() {
            Kind::Punct('|' | ';') | Kind::Separator | Kind::End => Ok(alternative),
            Kind::Directive(_) | Kind::Identifier => Ok(alternative),
            Kind::Punct('=') if self.ahead(1).kind == Kind::Braced => {
                let help = "only very old versions of yacc put `=` before an action; remove it";
                Err(self.fail(self.mismatch("an action").help(help)))
            }
            _ => Err(self.unexpected("a symbol, an action, `|` or `;`")),
        }
    }

    fn label(&mut self) -> Option<Word> {
        self.eat(Kind::Label).map(|token| self.word(token))
    }

    /// Reads `(item, item...)`.
    fn arguments<T>(
        &mut self,
        item: impl Fn(&mut Self) -> Result<T, Skip>,
    ) -> Result<Vec<T>, Skip> {
        self.advance();
        let mut items = vec![item(self)?];
        while self.eat(Kind::Punct(',')).is_some() {
            items.push(item(self)?);
        }
        self.expect(Kind::Punct(')'), "`,` or `)`")?;
        Ok(items)
    }

    /// Reads as far as the alternative goes. `depth` counts the parentheses around it.
    fn alternative(&mut self, opener: Span, depth: usize) -> Result<Alternative, Skip> {
        let mut alternative = Alternative::default();
        let (start, first) = (self.at, self.ahead(0).span);
        loop {
            let content = match (self.peek(), self.ahead(1).kind) {
                (Kind::Directive(name), _) if is_rule_directive(name) => {
                    self.annotation(name, &mut alternative)?;
                    continue;
                }
                (Kind::Tag, Kind::Punct('(')) | (Kind::Punct('('), _) => {
                    Content::Term(self.term(depth)?)
                }
                (Kind::Tag | Kind::Braced | Kind::Predicate, _) => Content::Code(self.action()?),
                _ if self.at_symbol() => Content::Term(self.term(depth)?),
                _ => break,
            };
            if let Some(Member { content: Content::Code(code), .. }) =
                alternative.members.last_mut()
            {
                code.expected = std::mem::take(&mut alternative.expected);
            }
            alternative.members.push(Member { content, label: self.label() });
        }
        alternative.span = if self.at == start { opener } else { self.since(first) };
        if alternative.members.len() > MAX_RULE_LENGTH {
            let message =
                format!("this rule is longer than the limit of {MAX_RULE_LENGTH} symbols");
            return Err(self.fail(Diagnostic::error(message).at(alternative.span)));
        }
        Ok(alternative)
    }

    fn action(&mut self) -> Result<Code, Skip> {
        let expected = Expected::default();
        if let Some(predicate) = self.eat(Kind::Predicate) {
            return Ok(Code { span: predicate.inside, is_predicate: true, tag: None, expected });
        }
        let tag = self.tag()?;
        if let Some(tag) = &tag {
            self.beyond_posix("typed mid-rule actions", tag.span);
        }
        let span = self.expect(Kind::Braced, "an action after the tag")?.span;
        Ok(Code { span, is_predicate: false, tag, expected })
    }

    fn annotation(&mut self, name: &str, alternative: &mut Alternative) -> Result<(), Skip> {
        let keyword = self.directive(name);
        let earlier = match name {
            "%empty" => alternative.empty.replace(keyword),
            "%prec" => alternative.precedence.replace(self.symbol()?).map(|first| first.span),
            "%dprec" => {
                let (rank, span) = self.count(keyword)?;
                if rank == 0 {
                    return Err(self.fail(Diagnostic::error("`%dprec` counts from 1").at(span)));
                }
                alternative.dynamic_precedence.replace((rank as u32, span)).map(|(_, first)| first)
            }
            "%merge" => {
                let function = self.tag()?.ok_or_else(|| self.unexpected("`<function>`"))?;
                alternative.merger.replace(function).map(|first| first.span)
            }
            "%node" => {
                if self.at_definition() {
                    return Err(self.unexpected("the node's name"));
                }
                let node = self.expect(Kind::Identifier, "the node's name")?;
                alternative.node.replace(self.word(node)).map(|first| first.span)
            }
            "%expect" => {
                alternative.expected.shift_reduce = Some(self.count(keyword)?);
                None
            }
            _ => {
                alternative.expected.reduce_reduce = Some(self.count(keyword)?);
                None
            }
        };
        if let Some(first) = earlier {
            let error = Diagnostic::error(format!("a rule may have only one `{name}`"));
            let second = self.since(keyword);
            self.reporter.error(error.at(second).label(first, "the first").fix(second, ""));
        }
        Ok(())
    }

    fn check_depth(&mut self, depth: usize) -> Result<(), Skip> {
        if depth <= MAX_NESTING {
            return Ok(());
        }
        let message = format!("this rule nests deeper than the limit of {MAX_NESTING}");
        Err(self.fail(Diagnostic::error(message).at(self.ahead(0).span)))
    }

    fn term(&mut self, mut depth: usize) -> Result<Term, Skip> {
        self.check_depth(depth)?;
        let first = self.ahead(0).span;
        let shape = if self.at_call() {
            let name = self.advance();
            let arguments = self.arguments(|parser| parser.term(depth + 1))?;
            Shape::Call { name: self.word(name), arguments }
        } else if matches!(self.peek(), Kind::Tag | Kind::Punct('(')) {
            self.group(depth)?
        } else {
            Shape::Symbol(self.symbol()?)
        };
        let mut term = Term { shape, span: self.since(first) };
        while let Kind::Punct(operator @ ('?' | '*' | '+')) = self.peek() {
            depth += 1;
            self.check_depth(depth)?;
            let span = first.to(self.advance().span);
            term = Term { shape: Shape::Repeat(Box::new(term), operator), span };
        }
        if !matches!(term.shape, Shape::Symbol(_)) {
            self.beyond_posix("repetitions, groups or rules with parameters", term.span);
        }
        Ok(term)
    }

    fn group(&mut self, depth: usize) -> Result<Shape, Skip> {
        let tag = self.tag()?;
        let open = self.expect(Kind::Punct('('), "`(`")?.span;
        let mut alternatives = vec![self.alternative(open, depth + 1)?];
        while let Some(bar) = self.eat(Kind::Punct('|')) {
            alternatives.push(self.alternative(bar.span, depth + 1)?);
        }
        match self.peek() {
            Kind::Punct(')') => self.advance(),
            Kind::Invalid => return Err(Skip),
            _ => return Err(self.fail(self.mismatch("`)`").label(open, "to close this"))),
        };
        Ok(Shape::Group { tag, alternatives })
    }
}
