//! Writes a run's output files together: a failed run leaves earlier outputs as they were.

mod replace;

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use crate::diagnostic::Diagnostic;
use crate::text;
use replace::Target;

/// The status with which a shell reports a process that a closed pipe ended.
pub const CLOSED_PIPE_STATUS: i32 = 141;
const MAX_SYMLINK_HOPS: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Output {
    /// `None` is standard output.
    pub path: Option<PathBuf>,
    pub bytes: Vec<u8>,
}

impl Output {
    /// A text file; see [`text`] for bytes that are not UTF-8.
    pub fn file(path: impl Into<PathBuf>, content: String) -> Self {
        Self { path: Some(path.into()), ..Self::stdout(content) }
    }

    pub fn stdout(content: String) -> Self {
        let bytes = match text::encode(&content) {
            std::borrow::Cow::Owned(bytes) => bytes,
            std::borrow::Cow::Borrowed(_) => content.into_bytes(),
        };
        Self { path: None, bytes }
    }
}

/// Prints `content`. If the reader has gone, the process ends quietly, as a Unix filter does.
pub fn print(content: &str) -> Result<(), Diagnostic> {
    write_stdout(&text::encode(content))
}

fn write_stdout(bytes: &[u8]) -> Result<(), Diagnostic> {
    let mut stdout = io::stdout().lock();
    let written = stdout.write_all(bytes).and_then(|()| stdout.flush());
    written.map_err(|error| cannot_write("standard output".as_ref(), &exit_if_closed(error)))
}

fn exit_if_closed(error: io::Error) -> io::Error {
    if error.kind() == ErrorKind::BrokenPipe {
        std::process::exit(CLOSED_PIPE_STATUS);
    }
    error
}

/// How one output reaches its place.
enum Route {
    Stdout,
    /// A device or a pipe, which is written to as it is.
    Stream(PathBuf),
    /// A plain file, or the name for a new one.
    File(PathBuf),
}

/// Writes all `outputs`, or on an error changes no file. No output may be one of `inputs`.
pub fn write_outputs(outputs: &[Output], inputs: &[PathBuf]) -> Result<(), Diagnostic> {
    let mut files: Vec<Target<'_>> = Vec::new();
    let mut streams: Vec<(Option<PathBuf>, &[u8])> = Vec::new();
    for output in outputs {
        match output.path.as_deref().map_or(Route::Stdout, route) {
            Route::Stdout => streams.push((None, &output.bytes)),
            Route::Stream(path) => streams.push((Some(path), &output.bytes)),
            Route::File(path) => {
                check_distinct(&path, inputs, &files)?;
                let target = Target::open(&path, &output.bytes);
                files.push(target.map_err(|error| cannot_write(&path, &error))?);
            }
        }
    }
    // A stream may block for ever, so it is written while signals can still end the run.
    for (path, bytes) in streams {
        match path {
            Some(path) => fs::File::options()
                .write(true)
                .truncate(true)
                .open(&path)
                .and_then(|mut stream| stream.write_all(bytes))
                .map_err(|error| cannot_write(&path, &exit_if_closed(error)))?,
            None => write_stdout(bytes)?,
        }
    }
    replace::all(files).map_err(|(path, error)| cannot_write(&path, &error))
}

fn check_distinct(
    path: &Path,
    inputs: &[PathBuf],
    earlier: &[Target<'_>],
) -> Result<(), Diagnostic> {
    let name = text::from_path(path);
    if inputs.iter().any(|input| is_same_file(input, path)) {
        let message = format!("the output {name} would replace the input");
        return Err(Diagnostic::error(message).help("give the output another name"));
    }
    if earlier.iter().any(|other| other.path == path || is_same_file(&other.path, path)) {
        return Err(Diagnostic::error(format!("two outputs would both be written to {name}")));
    }
    Ok(())
}

fn cannot_write(path: &Path, error: &io::Error) -> Diagnostic {
    Diagnostic::io("cannot write", &text::from_path(path), error)
}

/// Follows symbolic links by hand: the last may dangle, or name an open descriptor.
fn route(path: &Path) -> Route {
    let mut path = path.to_owned();
    for _ in 0..MAX_SYMLINK_HOPS {
        if ["/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"]
            .iter()
            .any(|name| path == Path::new(name))
        {
            return Route::Stdout;
        }
        if path.starts_with("/dev/fd") || path.starts_with("/proc") || is_windows_device(&path) {
            break;
        }
        match fs::symlink_metadata(&path) {
            Ok(entry) if entry.is_symlink() => match fs::read_link(&path) {
                Ok(target) => path = path.with_file_name(target),
                Err(_) => break,
            },
            Ok(entry) if !entry.is_file() => break,
            _ => return Route::File(path),
        }
    }
    Route::Stream(path)
}

/// `NUL`, `CON` and named pipes have no entry in a folder that would tell.
fn is_windows_device(path: &Path) -> bool {
    let is_device = |full: PathBuf| full.as_os_str().as_encoded_bytes().starts_with(br"\\.\");
    cfg!(windows) && std::path::absolute(path).is_ok_and(is_device)
}

#[cfg(unix)]
fn is_same_file(one: &Path, other: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    let identity = |path: &Path| fs::metadata(path).ok().map(|entry| (entry.dev(), entry.ino()));
    identity(one).is_some_and(|first| Some(first) == identity(other))
}

#[cfg(not(unix))]
fn is_same_file(one: &Path, other: &Path) -> bool {
    one.canonicalize().is_ok_and(|first| other.canonicalize().is_ok_and(|second| first == second))
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    fn new(path: PathBuf) -> Output {
        Output::file(path, "new".to_owned())
    }

    #[test]
    fn a_failure_leaves_every_file_as_it_was() {
        let folder = tempfile::tempdir().unwrap();
        let kept = folder.path().join("kept");
        fs::write(&kept, "old").unwrap();
        for bad in
            [folder.path().join("no/such"), folder.path().to_owned(), folder.path().join("./kept")]
        {
            assert!(write_outputs(&[new(kept.clone()), new(bad)], &[]).is_err());
            assert_eq!(fs::read_to_string(&kept).unwrap(), "old");
            assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
        }
    }

    #[test]
    fn links_are_written_through_but_never_to_the_input() {
        let folder = tempfile::tempdir().unwrap();
        let (link, target) = (folder.path().join("link"), folder.path().join("target"));
        std::os::unix::fs::symlink("target", &link).unwrap();
        write_outputs(&[new(link.clone()), new("/dev/null".into())], &[]).unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::read_to_string(&target).unwrap(), "new");
        let error = write_outputs(&[new(link)], &[target]).unwrap_err();
        assert!(error.message.contains("replace the input"));
    }

    #[test]
    fn replacing_a_file_leaves_no_other() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("out");
        fs::write(&path, "old and longer").unwrap();
        write_outputs(&[new(path.clone())], &[]).unwrap();
        assert_eq!(fs::read_to_string(&path).unwrap(), "new");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
