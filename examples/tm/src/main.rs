//! The `tm` command.

mod monitor;

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use lexopt::Arg::{Long, Short, Value};
use ryacc_common::diagnostic::{Diagnostic, Diagnostics, Renderer};
use ryacc_common::files;
use ryacc_common::source::Sources;
use tm::{Console, Listing, Machine, Settings};

use monitor::Monitor;

const USAGE_STATUS: u8 = 2;

enum Command {
    Print(&'static str),
    Load { path: PathBuf, run_at_once: bool, settings: Settings },
}

fn main() -> ExitCode {
    let mut sources = Sources::default();
    let (outcome, failure) = match read_command_line() {
        Ok(command) => (obey(command, &mut sources), ExitCode::FAILURE),
        Err(error) => {
            let error = Diagnostic::error(error.to_string()).help("try `tm --help`");
            (Err(error), USAGE_STATUS.into())
        }
    };
    outcome.unwrap_or_else(|error| {
        Renderer::for_stderr("tm", &sources).print(&[error]);
        failure
    })
}

fn read_command_line() -> Result<Command, lexopt::Error> {
    let mut words = lexopt::Parser::from_env();
    let (mut path, mut run_at_once, mut settings) = (None, false, Settings::default());
    while let Some(word) = words.next()? {
        match word {
            Short('h') | Long("help") => return Ok(Command::Print(include_str!("help.txt"))),
            Short('V') | Long("version") => {
                return Ok(Command::Print(concat!("tm ", env!("CARGO_PKG_VERSION"), "\n")));
            }
            Short('r') | Long("run") => run_at_once = true,
            Long(name) => settings.set(&String::from(name), &mut words)?,
            Value(name) if path.is_none() => path = Some(PathBuf::from(name)),
            _ => return Err(word.unexpected()),
        }
    }
    Ok(Command::Load { path: path.ok_or("no program is named")?, run_at_once, settings })
}

fn obey(command: Command, sources: &mut Sources) -> Result<ExitCode, Diagnostic> {
    let (path, run_at_once, settings) = match command {
        Command::Print(text) => return files::print(text).map(|()| ExitCode::SUCCESS),
        Command::Load { path, run_at_once, settings } => (path, run_at_once, settings),
    };
    sources.add_file(&with_extension(path))?;
    let mut diagnostics = Diagnostics::default();
    let listing = Listing::load(sources.text(), settings, &mut diagnostics);
    Renderer::for_stderr("tm", sources).print(diagnostics.as_slice());
    let Ok(listing) = listing else { return Ok(ExitCode::FAILURE) };

    let mut machine = Machine::new(&listing.code, settings);
    let outcome = if run_at_once {
        machine.run(&mut Console::standard()).map(|()| ExitCode::SUCCESS).map_err(|fault| {
            fault.kind.exit_on_closed_pipe();
            listing.explain(&fault)
        })
    } else {
        Monitor::new(&listing, &mut machine, settings).converse().map_err(|failure| {
            failure.exit_on_closed_pipe();
            Diagnostic::error(failure.to_string())
        })
    };
    if settings.count_steps {
        // If standard error is gone there is nowhere to say so.
        let _ = writeln!(std::io::stderr(), "{} steps", machine.steps());
    }
    outcome
}

/// Adds `.tm` to a name without an extension, unless only the bare name exists: `/dev/stdin`.
fn with_extension(path: PathBuf) -> PathBuf {
    let longer = path.with_extension("tm");
    let only_bare_exists = path.exists() && !path.is_dir() && !longer.exists();
    if path.extension().is_some() || only_bare_exists { path } else { longer }
}
