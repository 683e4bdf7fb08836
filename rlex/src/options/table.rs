//! The name and effect of each option. `%option NAME` and `--NAME` share this table.

use ryacc_common::diagnostic::Diagnostic;

use super::{Compression, FileName, Form, OPTIONAL_FUNCTIONS, Options, Target, Terminal};

#[derive(Clone, Copy)]
pub struct Setting {
    pub name: &'static str,
    pub effect: Effect,
}

#[derive(Clone, Copy)]
pub enum Effect {
    /// Turned on by its name, and off by `no` before it.
    Switch(fn(&mut Options, bool)),
    /// A switch for one of [`OPTIONAL_FUNCTIONS`].
    Function,
    /// Takes a value. An error completes a sentence that starts with the option's name.
    Value(fn(&mut Options, &str) -> Result<(), String>),
    /// Asks for a file, whose name may be left out.
    File(fn(&mut Options, FileName)),
}

const fn switch(name: &'static str, set: fn(&mut Options, bool)) -> Setting {
    Setting { name, effect: Effect::Switch(set) }
}

const fn value(name: &'static str, set: fn(&mut Options, &str) -> Result<(), String>) -> Setting {
    Setting { name, effect: Effect::Value(set) }
}

const fn file(name: &'static str, set: fn(&mut Options, FileName)) -> Setting {
    Setting { name, effect: Effect::File(set) }
}

const fn ignored(name: &'static str) -> Setting {
    switch(name, |_, _| {})
}

const SETTINGS: &[Setting] = &[
    switch("7bit", |o, on| o.seven_bit = on),
    switch("8bit", |o, on| o.seven_bit = !on),
    ignored("align"),
    switch("always-interactive", |o, on| {
        set_terminal(o, Terminal::Always, on);
        o.interactive = Some(on);
    }),
    ignored("ansi-definitions"),
    ignored("ansi-prototypes"),
    switch("array", |o, on| o.array = on),
    switch("backup", |o, on| o.backup = on),
    value("backup-file", |o, name| {
        filled(name).map(|name| (o.backup, o.backup_file) = (true, name))
    }),
    switch("batch", |o, on| o.interactive = Some(!on)),
    switch("bison-bridge", |o, on| o.bison_bridge = on),
    switch("bison-locations", |o, on| o.bison_locations = on),
    switch("bytes", |o, on| o.bytes = on),
    switch("c++", |o, on| match (on, o.target) {
        (true, _) => o.target = Target::Cxx,
        (false, Target::Cxx) => o.target = Target::C,
        (false, _) => {}
    }),
    switch("case-insensitive", |o, on| o.case_insensitive = on),
    switch("case-sensitive", |o, on| o.case_insensitive = !on),
    switch("caseful", |o, on| o.case_insensitive = !on),
    switch("caseless", |o, on| o.case_insensitive = on),
    switch("debug", |o, on| o.debug = on),
    switch("default", |o, on| o.default_rule = on),
    ignored("ecs"),
    value("emit", |o, language| target(language).map(|target| o.target = target)),
    value("error-type", |o, name| filled(name).map(|name| o.error_type = name)),
    value("extra-type", |o, name| filled(name).map(|name| o.extra_type = name)),
    switch("fast", |o, on| uncompressed(o, on, |tables| &mut tables.fast)),
    value("form", |o, name| form(name).map(|form| o.form = Some(form))),
    switch("full", |o, on| uncompressed(o, on, |tables| &mut tables.full)),
    file("header", |o, name| o.header_file = Some(name)),
    file("header-file", |o, name| o.header_file = Some(name)),
    ignored("hex"),
    switch("interactive", |o, on| o.interactive = Some(on)),
    switch("lex-compat", |o, on| o.lex_compat = on),
    switch("line", |o, on| o.line_directives = on),
    value("location-type", |o, name| filled(name).map(|name| o.location_type = name)),
    switch("locations", |o, on| o.locations = on),
    switch("main", |o, on| (o.main, o.yywrap) = (on, o.yywrap && !on)),
    switch("meta-ecs", |o, on| o.compression.meta_classes = on),
    switch("never-interactive", |o, on| {
        set_terminal(o, Terminal::Never, on);
        o.interactive = Some(!on);
    }),
    value("outfile", |o, name| filled(name).map(|name| o.outfile = name)),
    switch("perf-report", |o, on| {
        o.perf_report = o.perf_report.saturating_add_signed(if on { 1 } else { -1 });
    }),
    switch("pointer", |o, on| o.array = !on),
    switch("posix", |o, on| o.posix_compat = on),
    switch("posix-compat", |o, on| o.posix_compat = on),
    value("prefix", |o, name| prefix(name).map(|name| o.prefix = name)),
    switch("read", |o, on| o.read = on),
    switch("reentrant", |o, on| o.reentrant = on),
    switch("reject", |o, on| o.reject = Some(on)),
    switch("stack", |o, on| o.stack = on),
    switch("stdinit", |o, on| o.stdinit = on),
    switch("stdout", |o, on| o.stdout = on),
    switch("stream", |o, on| o.stream = on),
    file("tables-file", |o, name| o.tables_file = Some(name)),
    switch("tables-verify", |o, on| o.tables_verify = on),
    value("token-type", |o, name| filled(name).map(|name| o.token_type = name)),
    switch("trace", |o, on| o.trace = on),
    switch("unicode", |o, on| o.unicode = on),
    switch("unistd", |o, on| o.unistd = on),
    switch("verbose", |o, on| o.verbose = on),
    switch("warn", |o, on| o.warn = on),
    value("yyclass", |o, name| filled(name).map(|name| o.yyclass = name)),
    switch("yylineno", |o, on| o.yylineno = on),
    switch("yymore", |o, on| o.yymore = Some(on)),
    switch("yywrap", |o, on| o.yywrap = on),
];

pub fn settings() -> impl Iterator<Item = Setting> {
    let functions = OPTIONAL_FUNCTIONS.map(|name| Setting { name, effect: Effect::Function });
    SETTINGS.iter().copied().chain(functions)
}

/// The setting that `word` names, and whether it turns it on: each leading `no` reverses it.
pub fn find_setting(word: &str) -> Option<(Setting, bool)> {
    let name = word.trim_start_matches("no");
    let setting = settings().find(|setting| setting.name == name)?;
    Some((setting, (word.len() - name.len()).is_multiple_of(4)))
}

/// Each setting's name, and each switch's with `no`.
pub fn spellings() -> Vec<String> {
    let negated = settings().filter(|it| it.is_switch()).map(|it| format!("no{}", it.name));
    settings().map(|it| it.name.to_owned()).chain(negated).collect()
}

/// The error for a `word` that names no setting.
pub fn unknown(word: &str) -> Diagnostic {
    Diagnostic::error(format!("unknown option `{word}`"))
        .suggest(word, spellings().iter().map(String::as_str))
}

impl Setting {
    pub fn is_switch(self) -> bool {
        matches!(self.effect, Effect::Switch(_) | Effect::Function)
    }

    /// An error is a whole message.
    pub fn apply(self, options: &mut Options, on: bool, value: Option<&str>) -> Result<(), String> {
        let result = match (self.effect, value) {
            (Effect::Switch(_) | Effect::Function, Some(_)) => Err("takes no value".to_owned()),
            (Effect::Value(_) | Effect::File(_), _) if !on => Err("cannot be negated".to_owned()),
            (Effect::Value(set), value) => set(options, value.ok_or_else(|| self.fault(EMPTY))?),
            (Effect::File(_), Some("")) => Err(EMPTY.to_owned()),
            (Effect::File(set), name) => {
                set(
                    options,
                    name.map_or(FileName::Default, |name| FileName::Given(name.to_owned())),
                );
                Ok(())
            }
            (Effect::Switch(set), None) => {
                set(options, on);
                Ok(())
            }
            (Effect::Function, None) => {
                options.omitted.remove(self.name);
                options.omitted.extend((!on).then_some(self.name));
                Ok(())
            }
        };
        result.map_err(|fault| self.fault(&fault))
    }

    fn fault(self, fault: &str) -> String {
        format!("the option `{}` {fault}", self.name)
    }
}

const EMPTY: &str = "needs a value";

fn filled(text: &str) -> Result<Option<String>, String> {
    if text.is_empty() { Err(EMPTY.to_owned()) } else { Ok(Some(text.to_owned())) }
}

/// Build systems fill in prefixes such as `@NAME@` later, so only what can never work is refused.
fn prefix(text: &str) -> Result<String, String> {
    match text.chars().find(|&c| c.is_whitespace() || c.is_control() || "[]\"'\\/".contains(c)) {
        Some(character) => Err(format!("starts names in C, so it cannot hold {character:?}")),
        None => Ok(text.to_owned()),
    }
}

fn target(language: &str) -> Result<Target, String> {
    match language.to_ascii_lowercase().as_str() {
        "c" => Ok(Target::C),
        "c++" => Ok(Target::Cxx),
        "rust" => Ok(Target::Rust),
        _ => Err(format!("is `c`, `c++` or `rust`, not `{language}`")),
    }
}

pub(super) fn form(name: &str) -> Result<Form, String> {
    match name {
        "code" => Ok(Form::Code),
        "tables" => Ok(Form::Tables),
        _ => Err(format!("is `code` or `tables`, not `{name}`")),
    }
}

fn set_terminal(options: &mut Options, terminal: Terminal, on: bool) {
    if on {
        options.terminal = terminal;
    } else if options.terminal == terminal {
        options.terminal = Terminal::Detect;
    }
}

fn uncompressed(options: &mut Options, on: bool, which: fn(&mut Compression) -> &mut bool) {
    *which(&mut options.compression) = on;
    if on {
        (options.compression.meta_classes, options.read) = (false, true);
    }
}
