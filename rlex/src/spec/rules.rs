//! The second section: rules, their scopes and their actions.

use ryacc_common::diagnostic::Diagnostic;
use ryacc_common::source::Span;

use super::reader::Reader;
use super::{Action, Body, Rule};
use crate::ids::{ActionId, ConditionId};
use crate::limits;
use crate::pattern::{self, Failure, Pattern, name_length};

/// What the rules read so far have left open.
struct Section {
    /// The open scopes: each one's `{`, and its conditions with those of the scopes round it.
    scopes: Vec<(Span, Vec<ConditionId>)>,
    /// The action that the next rule will have.
    action: Action,
    /// The `|` of the last rule, if that was its action.
    bar: Option<Span>,
    budget: pattern::Budget,
    /// How many rules and scopes there have been.
    items: usize,
    /// Pairs of a rule or scope and a condition.
    activations: usize,
}

/// The rules are past a limit, and the rest are not read.
struct Stop;

fn no_action() -> Action {
    Action {
        body: Body::Default,
        rules: Vec::new(),
        eof_conditions: Vec::new(),
        preceded_by: Vec::new(),
    }
}

impl Reader<'_> {
    /// Reads from the line after `marker`, the first `%%`, to the end of the spec.
    pub fn rules(&mut self, marker: Span) {
        self.entry_code();
        let budget = pattern::Budget::default();
        let mut section = Section {
            scopes: Vec::new(),
            action: no_action(),
            bar: None,
            budget,
            items: 0,
            activations: 0,
        };
        let errors = self.diagnostics.error_count();
        while self.peek().is_some() && !self.sees("%%") {
            if self.item(&mut section).is_err() || self.is_hopeless() {
                return;
            }
        }
        if let Some(&(brace, _)) =
            section.scopes.last().filter(|_| errors == self.diagnostics.error_count())
        {
            let error =
                Diagnostic::error("this scope of start conditions is never closed").at(brace);
            self.report(
                error.help("close it with `}`; an action starts on the line of its pattern"),
            );
        }
        if let Some(bar) = section.bar {
            let warning = Diagnostic::warning("no rule follows this `|`").at(bar);
            self.report(warning.note("its rule shares the action of the default rule"));
        }
        let default = Pattern::default_rule(&self.spec.options);
        self.add_rule(&mut section, default, self.spec.conditions.ids().collect(), marker);
        self.spec.actions.push(section.action);

        if self.eat("%%") {
            self.ignore_rest_of_line("%%");
            self.spec.epilogue = Some(self.snippet(Span::new(self.at, self.text.len())));
        }
    }

    fn entry_code(&mut self) {
        loop {
            self.take_while(|c| matches!(c, '\n' | '\x0B' | '\x0C'));
            let start = self.at;
            let indented = self.skip_blanks();
            let code = if self.sees("%{") {
                let block = self.through_percent_brace();
                self.spec.entry.extend(block.map(|code| self.snippet(code)));
                // Only here is the rest of the closing line code too.
                self.indented_code()
            } else if indented || self.sees("/*") || self.sees("//") {
                self.at = start;
                self.indented_code()
            } else {
                return;
            };
            self.spec.entry.extend(code.filter(|code| !code.text.trim().is_empty()));
        }
    }

    /// A blank line, some code, a rule, or one of a scope's braces.
    fn item(&mut self, section: &mut Section) -> Result<(), Stop> {
        self.skip_blanks();
        if self.rest().trim_start_matches(['\x0B', '\x0C']).starts_with('\n') {
            self.next_line();
        } else if self.sees("%{") {
            let code = self.percent_block();
            section.action.preceded_by.extend(code.map(|code| self.snippet(code)));
        } else if self.sees("/*") || self.sees("//") {
            self.loose_code(section);
        } else if let Some(length) = self.lone_pattern_comment() {
            self.at += length;
        } else if self.sees("}") {
            if section.scopes.pop().is_none() {
                self.report(Diagnostic::error("this `}` closes no scope").at(self.here()));
            }
            self.brace(section);
        } else if self.peek().is_some() {
            let start = self.at;
            match self.conditions_of(section) {
                Ok(conditions) => return self.scope_or_rule(section, conditions),
                Err(error) => {
                    self.report(error);
                    self.skip_broken_rule(start);
                }
            }
        }
        Ok(())
    }

    /// The length of a `(?# ... )` that no pattern follows.
    fn lone_pattern_comment(&self) -> Option<usize> {
        let length = self.sees("(?#").then(|| self.rest().find(')'))?? + 1;
        self.rest()[length..].starts_with([' ', '\t', '\n']).then_some(length)
    }

    fn loose_code(&mut self, section: &mut Section) {
        let code = self.action_code().filter(|code| code.start < code.end);
        section.action.preceded_by.extend(code.map(|code| self.snippet(code)));
    }

    /// Passes a scope's brace. After a blank the rest of its line is code, as in flex.
    fn brace(&mut self, section: &mut Section) {
        self.at += 1;
        if self.skip_blanks() {
            self.loose_code(section);
        }
    }

    fn sees_scope(&self) -> bool {
        let Some(after) = self.rest().as_bytes().strip_prefix(b"{") else { return false };
        let name = name_length(after);
        !(after.first().is_some_and(u8::is_ascii_digit)
            || (name > 0 && after.get(name) == Some(&b'}')))
    }

    fn scope_or_rule(
        &mut self,
        section: &mut Section,
        mut conditions: Vec<ConditionId>,
    ) -> Result<(), Stop> {
        let start = self.at;
        section.activations +=
            if conditions.is_empty() { self.spec.conditions.len() } else { conditions.len() };
        if section.activations > limits::ACTIVE_RULES {
            let message =
                format!("rules times start conditions come to more than {}", limits::ACTIVE_RULES);
            self.report(Diagnostic::error(message).at(self.here()));
            return Err(Stop);
        }
        section.items += 1;
        if section.items > limits::RULES {
            let message = format!("more than {} rules and scopes", limits::RULES);
            self.report(Diagnostic::error(message).at(self.here()));
            return Err(Stop);
        }
        if self.sees_scope() {
            section.scopes.push((self.here(), conditions));
            self.brace(section);
            return Ok(());
        }
        if self.eat("<<EOF>>") {
            self.add_eof_rule(section, conditions, self.since(start));
            if !self.at_line_end() && !self.skip_blanks() {
                self.report(
                    Diagnostic::error("`<<EOF>>` cannot be part of a pattern").at(self.here()),
                );
                self.skip_broken_rule(start);
                return Ok(());
            }
        } else {
            let (text, definitions, options) = (self.text, &self.definitions, &self.spec.options);
            let context = pattern::Context { text, definitions, options };
            match pattern::parse(context, &mut self.at, &mut section.budget, self.diagnostics) {
                Ok(pattern) => {
                    if conditions.is_empty() {
                        let inclusive =
                            self.spec.conditions.enumerate().filter(|it| !it.1.exclusive);
                        conditions.extend(inclusive.map(|it| it.0));
                    }
                    self.add_rule(section, pattern, conditions, self.since(start));
                }
                Err(Failure::Malformed) => {
                    self.skip_broken_rule(start);
                    return Ok(());
                }
                Err(Failure::TooLarge) => return Err(Stop),
            }
        }
        self.action(section);
        Ok(())
    }

    /// The conditions of the open scopes and of the `<...>`, if one comes next.
    fn conditions_of(&mut self, section: &mut Section) -> Result<Vec<ConditionId>, Diagnostic> {
        let mut conditions = section.scopes.last().map(|scope| scope.1.clone()).unwrap_or_default();
        let open = self.here();
        if self.sees("<<EOF>>") || !self.eat("<") {
            return Ok(conditions);
        }
        let mut undeclared = Vec::new();
        loop {
            self.take_while(|c| c.is_ascii_whitespace());
            if self.eat("*") {
                conditions = self.spec.conditions.ids().collect();
            } else if let Some((name, place)) = self.name() {
                match self.condition_ids.get(name) {
                    Some(&id) => conditions.push(id),
                    None => undeclared.push((name, place)),
                }
            } else {
                return Err(bad_condition_list("the name of a start condition", self.here(), open));
            }
            let after_name = self.here();
            self.take_while(|c| c.is_ascii_whitespace());
            if self.eat(">") {
                break;
            } else if !self.eat(",") {
                self.at = after_name.start as usize;
                return Err(bad_condition_list("`,` or `>`", after_name, open));
            }
        }
        for (name, place) in undeclared {
            // flex passes over the name. That is harmless while another keeps the rule in its place.
            let kind = if conditions.is_empty() { Diagnostic::error } else { Diagnostic::warning };
            let known = self.spec.conditions.iter().map(|it| it.name.as_str());
            let report = kind(format!("the start condition `{name}` is not declared")).at(place);
            let known = known.filter(|_| self.diagnostics.error_count() < limits::SUGGESTIONS);
            self.report(match ryacc_common::suggest::closest(name, known) {
                Some(near) => report.help(format!("did you mean `{near}`?")),
                None => report.help(format!("declare it with `%x {name}` or `%s {name}`")),
            });
        }
        conditions.sort_unstable();
        conditions.dedup();
        self.gap_after_conditions()?;
        Ok(conditions)
    }

    /// The pattern or scope may be on a later line, and a scope's brace may stand apart.
    fn gap_after_conditions(&mut self) -> Result<(), Diagnostic> {
        let gap = self.here();
        if !self.at_line_end() && !self.skip_blanks() {
            return Ok(());
        }
        let mut same_line = true;
        while self.skip_comments() && self.peek().is_some() {
            self.next_line();
            same_line = false;
        }
        let opens_scope = self.sees("{") && {
            let brace = self.at;
            self.at += 1;
            let alone = self.skip_comments();
            self.at = brace;
            alone
        };
        if (same_line && !opens_scope) || self.peek().is_none() || self.sees("%%") {
            self.at = gap.start as usize;
            let error =
                Diagnostic::error("expected a pattern right after the start conditions").at(gap);
            return Err(error.help("remove the blank, or quote it if it is the pattern"));
        }
        Ok(())
    }

    fn add_rule(
        &mut self,
        section: &mut Section,
        pattern: Pattern,
        conditions: Vec<ConditionId>,
        span: Span,
    ) {
        let action = ActionId::new(self.spec.actions.len());
        section.action.rules.push(self.spec.rules.push(Rule { pattern, conditions, action, span }));
    }

    /// With no conditions, the rule serves all that have none yet, exclusive ones too.
    fn add_eof_rule(
        &mut self,
        section: &mut Section,
        mut conditions: Vec<ConditionId>,
        span: Span,
    ) {
        if conditions.is_empty() {
            conditions.extend(
                self.spec.conditions.enumerate().filter(|it| it.1.eof.is_none()).map(|it| it.0),
            );
            if conditions.is_empty() {
                let message = "every start condition already has an `<<EOF>>` rule";
                self.report(Diagnostic::warning(message).at(span));
            }
        }
        let mut taken = Vec::new();
        for id in conditions {
            let condition = &mut self.spec.conditions[id];
            if condition.eof.is_some() {
                taken.push(id);
            } else {
                condition.eof = Some(ActionId::new(self.spec.actions.len()));
                section.action.eof_conditions.push(id);
            }
        }
        if let Some(&first) = taken.first() {
            let name = &self.spec.conditions[first].name;
            let message = match taken.len() - 1 {
                0 => format!("`{name}` already has an `<<EOF>>` rule"),
                more => format!("`{name}` and {more} more already have an `<<EOF>>` rule"),
            };
            self.report(
                Diagnostic::warning(message).at(span).note("the earlier rule is the one that runs"),
            );
        }
    }

    fn action(&mut self, section: &mut Section) {
        self.skip_blanks();
        section.bar = self.sees("|").then(|| self.here());
        if self.eat("|") {
            return self.ignore_rest_of_line("|");
        }
        let code = if self.sees("%{") { self.percent_block() } else { self.action_code() };
        let code = code.filter(|&code| !self.is_idle(code));
        section.action.body = code.map_or(Body::Empty, |code| Body::Code(self.snippet(code)));
        self.spec.actions.push(std::mem::replace(&mut section.action, no_action()));
    }

    /// Goes past a rule with an error, so that its action's lines are not taken for more rules.
    fn skip_broken_rule(&mut self, start: usize) {
        self.at = (start..=self.at).rfind(|&at| self.text.is_char_boundary(at)).unwrap_or(start);
        let line_start =
            self.text[..self.at].rfind('\n').map_or(0, |newline| newline + 1).max(start);
        let line = &self.text[line_start..self.line_end()];
        match line.find(" {").or_else(|| line.find("\t{")) {
            Some(blank) => {
                self.at = line_start + blank;
                self.action_code();
            }
            None => self.next_line(),
        }
    }
}

fn bad_condition_list(expected: &str, found: Span, open: Span) -> Diagnostic {
    Diagnostic::error(format!("expected {expected}"))
        .at(found)
        .label(open, "this opens a list of start conditions")
        .help("to match a `<` at the start of a pattern, write `\"<\"`")
}
