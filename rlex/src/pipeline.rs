//! The phases, in order: spec, automaton, warnings, output files.

use std::path::Path;

use ryacc_common::diagnostic::{Diagnostics, Reported};
use ryacc_common::files::Output;
use ryacc_common::source::Sources;
use ryacc_common::text;

use crate::automaton::Automaton;
use crate::options::{FileName, Options, Target};
use crate::spec::{self, Spec};
use crate::{emit, report, warnings};

/// A spec without errors, and its automaton.
pub struct Scanner {
    pub spec: Spec,
    pub automaton: Automaton,
}

pub fn analyse(
    sources: &mut Sources,
    options: Options,
    diagnostics: &mut Diagnostics,
) -> Result<Scanner, Reported> {
    let spec = spec::read(sources, options, diagnostics)?;
    let automaton = Automaton::build(&spec)
        .map_err(|excess| diagnostics.fail(warnings::too_large(&spec, excess)))?;
    if spec.options.warn {
        warnings::check_coverage(&spec, &automaton.coverage, diagnostics);
    }
    Ok(Scanner { spec, automaton })
}

/// The files to write; the scanner is first.
pub fn generate(
    sources: &Sources,
    scanner: &Scanner,
    diagnostics: &mut Diagnostics,
) -> Result<Vec<Output>, Reported> {
    let Scanner { spec, automaton } = scanner;
    let names = FileNames::new(&spec.options, sources);
    let files = emit::generate(emit::Job { sources, spec, automaton, names: &names }, diagnostics)?;

    let path = |name: &String| text::to_path(name);
    let mut outputs = vec![match spec.options.stdout {
        true => Output::stdout(files.scanner),
        false => Output::file(path(&names.scanner), files.scanner),
    }];
    let header = names.header.as_ref().zip(files.header);
    outputs.extend(header.map(|(name, content)| Output::file(path(name), content)));
    let tables = names.tables.as_ref().zip(files.tables);
    outputs.extend(tables.map(|(name, bytes)| Output { path: Some(path(name)), bytes }));
    outputs.extend(
        names.backup.map(|name| Output::file(path(&name), report::backing_up(sources, scanner))),
    );
    Ok(outputs)
}

/// The names of a run's outputs, as [`ryacc_common::text`].
#[derive(Clone, Debug)]
pub struct FileNames {
    /// For a scanner on standard output, only what `#line` calls it.
    pub scanner: String,
    pub header: Option<String>,
    pub tables: Option<String>,
    pub backup: Option<String>,
}

impl FileNames {
    fn new(options: &Options, sources: &Sources) -> Self {
        let usual = |extension: &str| format!("lex.{}.{extension}", options.prefix);
        let scanner = options.outfile.clone().unwrap_or_else(|| match options.target {
            _ if options.stdout => "<stdout>".to_owned(),
            Target::C => usual("c"),
            Target::Cxx => usual("cc"),
            Target::Rust => {
                let input = sources.file_names().next().filter(|&name| name != STANDARD_INPUT);
                let input = input.and_then(|name| Path::new(name).file_name());
                input.map_or_else(|| usual("rs"), |name| format!("{}.rs", name.display()))
            }
        });
        let requested = |name: &Option<FileName>, extension| match name.as_ref()? {
            FileName::Default => Some(usual(extension)),
            FileName::Given(name) => Some(name.clone()),
        };
        Self {
            scanner,
            header: requested(&options.header_file, "h"),
            tables: requested(&options.tables_file, "tables"),
            backup: options
                .backup
                .then(|| options.backup_file.as_deref().unwrap_or("lex.backup").to_owned()),
        }
    }
}

/// What messages and `#line` call a spec that is read from standard input.
pub const STANDARD_INPUT: &str = "<stdin>";
