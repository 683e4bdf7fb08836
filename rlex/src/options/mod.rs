//! Everything that a flag or an `%option` can set.

mod table;

pub use table::{Effect, Setting, find_setting, settings, spellings, unknown};

use std::collections::BTreeSet;

use ryacc_common::diagnostic::{Diagnostic, Diagnostics};
use ryacc_common::embedded::Language;
use ryacc_common::source::Span;

/// The language to write.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Target {
    #[default]
    C,
    /// A C++ class.
    Cxx,
    Rust,
}

/// The shape of the generated automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Code,
    Tables,
}

/// Whether `yyin` is read a line at a time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Terminal {
    /// If `isatty` says so.
    #[default]
    Detect,
    Always,
    Never,
}

/// flex's table options. They do not shape our output; they set the default of
/// [`Options::is_interactive`], and may contradict other options.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Compression {
    pub full: bool,
    pub fast: bool,
    pub meta_classes: bool,
}

/// A file that is written only on request.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FileName {
    Default,
    Given(String),
}

/// The functions that `%option noNAME` leaves out.
pub const OPTIONAL_FUNCTIONS: [&str; 29] = [
    "input",
    "unput",
    "yy_push_state",
    "yy_pop_state",
    "yy_top_state",
    "yy_scan_buffer",
    "yy_scan_bytes",
    "yy_scan_string",
    "yyalloc",
    "yyrealloc",
    "yyfree",
    "yyget_debug",
    "yyset_debug",
    "yyget_extra",
    "yyset_extra",
    "yyget_leng",
    "yyget_text",
    "yyget_lineno",
    "yyset_lineno",
    "yyget_column",
    "yyset_column",
    "yyget_in",
    "yyset_in",
    "yyget_out",
    "yyset_out",
    "yyget_lval",
    "yyset_lval",
    "yyget_lloc",
    "yyset_lloc",
];

/// Paths are text in the sense of [`ryacc_common::text`]. In a [`crate::spec::Spec`] the options
/// are settled: what one implies has been set, and none contradicts another.
#[derive(Clone, Debug)]
pub struct Options {
    // Patterns.
    pub case_insensitive: bool,
    pub lex_compat: bool,
    pub posix_compat: bool,
    /// Patterns may not name a byte above 127. The scanner takes all bytes regardless.
    pub seven_bit: bool,
    pub unicode: bool,

    // The scanner's behaviour.
    /// Unmatched input is echoed; otherwise it is a fatal error.
    pub default_rule: bool,
    /// See [`Self::is_interactive`].
    pub interactive: Option<bool>,
    pub terminal: Terminal,
    /// Input comes from `read(2)`, not stdio.
    pub read: bool,
    pub yywrap: bool,
    pub yylineno: bool,
    /// The scanner keeps the lines and columns of `yylloc`.
    pub locations: bool,
    pub debug: bool,
    pub stack: bool,
    pub stdinit: bool,
    /// Overrides what the code seems to use; the result is [`crate::spec::Uses`].
    pub reject: Option<bool>,
    pub yymore: Option<bool>,

    // Its interface.
    pub target: Target,
    pub prefix: String,
    /// `yytext` is an array.
    pub array: bool,
    pub reentrant: bool,
    pub bison_bridge: bool,
    pub bison_locations: bool,
    pub extra_type: Option<String>,
    pub yyclass: Option<String>,
    pub main: bool,
    pub unistd: bool,
    /// Members of [`OPTIONAL_FUNCTIONS`].
    pub omitted: BTreeSet<&'static str>,
    /// Macros from `-D`, as (name, value).
    pub defines: Vec<(String, String)>,

    // Rust only.
    pub token_type: Option<String>,
    pub error_type: Option<String>,
    pub location_type: Option<String>,
    pub bytes: bool,
    pub stream: bool,

    // Output.
    /// `None` leaves the choice to the plan.
    pub form: Option<Form>,
    pub compression: Compression,
    pub line_directives: bool,
    pub stdout: bool,
    pub outfile: Option<String>,
    pub header_file: Option<FileName>,
    pub tables_file: Option<FileName>,
    pub tables_verify: bool,

    // Reports.
    pub backup: bool,
    pub backup_file: Option<String>,
    /// 1 reports large costs, 2 small ones too.
    pub perf_report: u8,
    pub verbose: bool,
    pub trace: bool,
    pub warn: bool,

    /// The words of the `%option` lines, for messages about them.
    pub places: Vec<(&'static str, Span)>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            case_insensitive: false,
            lex_compat: false,
            posix_compat: false,
            seven_bit: false,
            unicode: false,
            default_rule: true,
            interactive: None,
            terminal: Terminal::Detect,
            read: false,
            yywrap: true,
            yylineno: false,
            locations: false,
            debug: false,
            stack: false,
            stdinit: false,
            reject: None,
            yymore: None,
            target: Target::C,
            prefix: "yy".to_owned(),
            array: false,
            reentrant: false,
            bison_bridge: false,
            bison_locations: false,
            extra_type: None,
            yyclass: None,
            main: false,
            unistd: true,
            omitted: BTreeSet::new(),
            defines: Vec::new(),
            token_type: None,
            error_type: None,
            location_type: None,
            bytes: false,
            stream: false,
            form: None,
            compression: Compression { full: false, fast: false, meta_classes: true },
            line_directives: true,
            stdout: false,
            outfile: None,
            header_file: None,
            tables_file: None,
            tables_verify: false,
            backup: false,
            backup_file: None,
            perf_report: 0,
            verbose: false,
            trace: false,
            warn: true,
            places: Vec::new(),
        }
    }
}

impl Options {
    /// The defaults, as `RLEX_FORM` and `POSIXLY_CORRECT` change them.
    pub fn from_environment() -> Result<Self, Diagnostic> {
        let form = std::env::var_os("RLEX_FORM").filter(|value| !value.is_empty());
        let form = form.map(|value| table::form(&value.to_string_lossy())).transpose();
        Ok(Self {
            form: form.map_err(|need| Diagnostic::error(format!("RLEX_FORM {need}")))?,
            posix_compat: std::env::var_os("POSIXLY_CORRECT").is_some(),
            ..Self::default()
        })
    }

    /// Whether a token that cannot grow must be delivered without asking for more input.
    pub fn is_interactive(&self) -> bool {
        self.interactive.unwrap_or(!self.compression.full && !self.compression.fast)
    }

    /// Whether the scanner defines `function`, which is one of [`OPTIONAL_FUNCTIONS`].
    pub fn provides(&self, function: &str) -> bool {
        debug_assert!(OPTIONAL_FUNCTIONS.contains(&function), "{function} is not optional");
        !self.omitted.contains(function)
    }

    /// Whether the input is known to be valid UTF-8.
    pub fn scans_str(&self) -> bool {
        self.target == Target::Rust && !self.bytes
    }

    pub fn language(&self) -> Language {
        if self.target == Target::Rust { Language::Rust } else { Language::C }
    }

    /// The last `%option` word that is one of `names`.
    pub fn place_of(&self, names: &[&str]) -> Option<Span> {
        self.places.iter().rfind(|(name, _)| names.contains(name)).map(|place| place.1)
    }

    /// Puts `diagnostic` at [`Self::place_of`] `names`, unless they were given as flags.
    pub fn locate(&self, names: &[&str], diagnostic: Diagnostic) -> Diagnostic {
        Diagnostic { span: self.place_of(names).or(diagnostic.span), ..diagnostic }
    }

    /// Reports contradictions, and sets what the options imply.
    pub(crate) fn settle(&mut self, diagnostics: &mut Diagnostics) {
        self.check_contradictions(diagnostics);
        if self.lex_compat {
            (self.array, self.yylineno, self.read) = (true, true, false);
        }
        if self.target == Target::Cxx && self.array {
            self.array = false;
            let warning = Diagnostic::warning("`%array` has no effect in a C++ scanner");
            diagnostics.push(self.locate(&["array", "c++"], warning));
        }
        self.bison_bridge |= self.bison_locations;
        self.unicode |= self.scans_str();
        if self.tables_verify {
            self.tables_file.get_or_insert(FileName::Default);
        }
    }

    fn check_contradictions(&self, diagnostics: &mut Diagnostics) {
        let Compression { full, fast, meta_classes } = self.compression;
        let (full, fast) = (("full", full), ("fast", fast));
        let interactive = ("interactive", self.interactive == Some(true));
        let meta_classes = ("meta-ecs", meta_classes);
        let lex = ("lex-compat", self.lex_compat);
        let cxx = ("c++", self.target == Target::Cxx);
        let reentrant = ("reentrant", self.reentrant);
        let bridge = ("bison-bridge", self.bison_bridge || self.bison_locations);
        let exclusions: [(_, &[_]); 5] = [
            (full, &[fast, meta_classes, interactive, lex]),
            (fast, &[meta_classes, interactive, lex, cxx]),
            (lex, &[cxx, reentrant, bridge]),
            (cxx, &[reentrant, bridge]),
            (("unicode", self.unicode), &[("7bit", self.seven_bit)]),
        ];
        for ((one, _), others) in exclusions.iter().filter(|(one, _)| one.1) {
            for (other, _) in others.iter().filter(|other| other.1) {
                let message = format!("the options `{one}` and `{other}` cannot be used together");
                diagnostics.push(self.locate(&[one, other], Diagnostic::error(message)));
            }
        }

        let needs = [
            ("yyclass", self.yyclass.is_some(), Target::Cxx),
            ("token-type", self.token_type.is_some(), Target::Rust),
            ("error-type", self.error_type.is_some(), Target::Rust),
            ("location-type", self.location_type.is_some(), Target::Rust),
            ("bytes", self.bytes, Target::Rust),
            ("stream", self.stream, Target::Rust),
        ];
        for (name, _, target) in needs.iter().filter(|need| need.1 && need.2 != self.target) {
            let (language, option) =
                if *target == Target::Cxx { ("C++", "c++") } else { ("Rust", "emit=\"rust\"") };
            let error =
                Diagnostic::error(format!("the option `{name}` is for {language} scanners"));
            diagnostics.push(self.locate(&[name], error.help(format!("add `%option {option}`"))));
        }
    }
}
