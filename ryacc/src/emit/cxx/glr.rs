//! The C++ GLR parser: the GLR parser of the C back end, behind the class of this one.

use ryacc_common::code::Code;
use ryacc_common::emit;
use ryacc_common::template::Bindings;
use ryacc_runtime::c_drivers::{cxx, glr_class as templates};

use super::parameters;
use crate::emit::c::rules::{CSteps, Steps};
use crate::emit::c::{self, arrays, kinds};
use crate::grammar::{Action, RuleId, SymbolId, TokenId};
use crate::job::Job;
use crate::plan::Plan;
use crate::settings::{ErrorStyle, Parameter, Purity, Settings, ValueType};

/// The text of the parser's own file. `class` has the values for its interface.
pub fn parser(job: Job<'_>, plan: &Plan<'_>, class: &Bindings) -> Code {
    let settings = &as_seen_from_c(job.settings);
    let inner = Job { settings, ..job };
    let cxx = &settings.cxx;
    let mut bindings = c::bindings(inner, plan, &ClassSteps { c: CSteps(inner), plan });
    bindings.parts(templates::PARTS);
    if settings.value_type == ValueType::Variant {
        bindings.part("value_steps", templates::VARIANT_STEPS);
    }
    if cxx.is_glr2 && settings.error_style == ErrorStyle::Custom {
        bindings.part("report_error", templates::CUSTOM_REPORT);
    }
    if cxx.token_constructor {
        bindings.text("lex_args", names(&settings.lex_parameters));
    }

    let location = if settings.locations { "const YYLTYPE* yylocationp, " } else { "" };
    let declared = settings.parse_parameters.iter().map(|each| [&each.declaration, ", "].concat());
    let engine = if cxx.is_glr2 { super::automaton_namespace(job) } else { String::new() };
    let tokens = job.grammar.symbols.iter().take(job.grammar.token_count);
    let mut token_codes = Code::new();
    arrays::numbers(
        &mut token_codes,
        "yycodes",
        tokens.map(|token| token.code.unwrap_or_default()),
    );
    bindings
        .code("class_interface", class.render(cxx::INTERFACE))
        .text("qualified_class", format!("{}::{}", cxx.namespace, cxx.class))
        .text("engine", engine)
        .text("parse_args", names(&settings.parse_parameters))
        .text("error_params", location.to_owned() + &declared.collect::<String>())
        .code("token_codes", token_codes)
        .code("special_tokens", special_tokens(job))
        .code("build_value", build_value(inner, plan))
        .flag("uses_lookahead_kind", plan.survey.uses_driver_names || plan.survey.names_lookahead)
        // With several start symbols, the scanner's first token chooses one.
        .flag("several_starts", false)
        .text("first_token", "YY_NO_TOKEN");
    bindings.or(class.clone()).render(templates::PARSER)
}

/// To the C back end this is a pure parser, whose first parameter is the object.
fn as_seen_from_c(settings: &Settings) -> Settings {
    let mut inner = settings.clone();
    inner.purity = Purity::Full;
    inner.prefixes.symbol.insert_str(0, "yyparser_type::symbol_kind::");
    for parameter in &mut inner.parse_parameters {
        parameter.declaration = match settings.cxx.is_glr2 {
            // The parse function is a member there, and its helpers must see the same variables.
            true => format!("decltype (yyparser_type::{0})& {0}", parameter.name),
            false => parameters::without_default(parameter),
        };
    }
    let (declaration, name) = ("yyparser_type& yyparser".to_owned(), "yyparser".to_owned());
    inner.parse_parameters.insert(0, Parameter { declaration, name, span: Default::default() });
    inner
}

fn names(parameters: &[Parameter]) -> String {
    parameters.iter().map(|each| &*each.name).collect::<Vec<_>>().join(", ")
}

/// The kinds of no token, the end and an error, as constants outside the class.
fn special_tokens(job: Job<'_>) -> Code {
    let prefixes = &job.settings.prefixes;
    let empty = format!("{}EMPTY", prefixes.api.to_ascii_uppercase());
    let end = job.grammar.symbols[TokenId::END].identifier.as_deref();
    let tokens = [TokenId::ERROR].into_iter().chain((end == Some("YYEOF")).then_some(TokenId::END));
    let mut out = Code::new();
    for name in tokens.flat_map(|token| kinds::token_names(job, token)).chain([empty]) {
        let name = [&*prefixes.token, &name].concat();
        let kind = "yyparser_type::token_kind_type";
        emit!(out, "YY_ATTRIBUTE_UNUSED const {kind} {name} = yyparser_type::token::{name};");
    }
    out
}

/// Constructs `yyvalue` by `yykind`, for the symbols that may lack an action to do so.
fn build_value(job: Job<'_>, plan: &Plan<'_>) -> Code {
    let rules = job.grammar.rules.iter();
    let predicates = rules.filter(|rule| rule.action.as_ref().is_some_and(|own| own.is_predicate));
    let mut symbols: Vec<SymbolId> = predicates.map(|rule| rule.lhs).collect();
    symbols.push(SymbolId::ERROR);
    symbols.sort();
    symbols.dedup();
    let mut out = Code::new();
    for symbol in symbols {
        if let Some(tag) = &plan.values.types[symbol] {
            let kind = kinds::symbol_kind(job, symbol);
            emit!(out, "  if (yykind == {kind})\n    yyvalue.emplace< {tag} > ();");
        }
    }
    out
}

/// The steps of the C parser. A variant's `$$` is not a copy of `$1`, so they make it.
struct ClassSteps<'a> {
    c: CSteps<'a>,
    plan: &'a Plan<'a>,
}

impl ClassSteps<'_> {
    /// The statement that moves `$1` to `$$`, if `rule` does no more and both are of one type.
    fn take_first(&self, id: RuleId) -> Option<String> {
        let (rule, values) = (&self.c.0.grammar.rules[id], &self.plan.values);
        let own = values.types[rule.lhs].as_ref()?;
        let is_alike = values.types[*rule.rhs.first()?].as_ref() == Some(own);
        let runs_nothing = rule.action.is_none() && rule.inlined.is_empty();
        (is_alike && (runs_nothing || values.passes_first[id]))
            .then(|| format!(" yyval.yytake (yyvsp[{}]);", 1 - rule.rhs.len() as i64))
    }
}

impl Steps for ClassSteps<'_> {
    const HAS_CODES: bool = true;
    const AROUND_ACTION: Option<[&'static str; 2]> =
        Some(["YY_BEGIN_ACTION ();", "YY_END_ACTION ();"]);

    /// With shared steps, even this reduction stores `$$` at its end.
    fn pass(&self, rule: RuleId) -> String {
        let take = self.take_first(rule).filter(|_| self.plan.stepping.program().is_none());
        self.c.pass(rule) + &take.unwrap_or_default()
    }

    fn start(&self, rule: RuleId) -> String {
        let own = &self.plan.values.types[self.c.0.grammar.rules[rule].lhs];
        let build = || own.as_ref().map(|tag| format!(" yyval.emplace< {tag} > ();"));
        self.c.start(rule) + &self.take_first(rule).or_else(build).unwrap_or_default()
    }

    fn translate(&self, rule: RuleId, action: &Action) -> String {
        self.c.translate(rule, action)
    }

    /// The comment keeps apart the rules that start differently.
    fn finish(&self, rule: RuleId) -> String {
        self.c.finish(rule) + self.take_first(rule).map_or("", |_| " /* $$ is $1. */")
    }

    fn shift(&self, target: &str, symbol: SymbolId) -> String {
        self.c.shift(target, symbol)
    }

    fn leaves_goto_to_driver(&self, plan: &Plan<'_>) -> Option<&'static str> {
        self.c.leaves_goto_to_driver(plan)
    }
}
