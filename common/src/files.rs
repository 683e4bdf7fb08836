//! Writes a run's output files together: a failed run leaves earlier outputs as they were.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::diagnostic::Diagnostic;
use crate::text;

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
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => {
            std::process::exit(CLOSED_PIPE_STATUS)
        }
        result => result.map_err(|error| Diagnostic::io("cannot write", "standard output", &error)),
    }
}

/// How one output reaches its place.
enum Route {
    Stdout,
    /// Written to as it is: a device, a pipe, or a file in a folder that takes no new ones.
    InPlace(PathBuf),
    /// Written beside this path, then renamed to it.
    Replace(PathBuf),
}

/// Writes all `outputs`, or on an error replaces none. No output may be one of `inputs`.
pub fn write_outputs(outputs: &[Output], inputs: &[PathBuf]) -> Result<(), Diagnostic> {
    let mut staged: Vec<(NamedTempFile, PathBuf)> = Vec::new();
    let mut direct: Vec<(Option<PathBuf>, &[u8])> = Vec::new();
    for output in outputs {
        match output.path.as_deref().map_or(Route::Stdout, route) {
            Route::Stdout => direct.push((None, &output.bytes)),
            Route::InPlace(path) => direct.push((Some(path), &output.bytes)),
            Route::Replace(path) => {
                let name = text::from_path(&path);
                if inputs.iter().any(|input| is_same_file(input, &path)) {
                    return Err(Diagnostic::error(format!(
                        "the output {name} would replace the input"
                    ))
                    .help("give the output another name"));
                }
                if staged
                    .iter()
                    .any(|(_, earlier)| *earlier == path || is_same_file(earlier, &path))
                {
                    return Err(Diagnostic::error(format!(
                        "two outputs would both be written to {name}"
                    )));
                }
                match stage(&path, &output.bytes) {
                    Ok(file) => staged.push((file, path)),
                    Err(error) if error.kind() == ErrorKind::PermissionDenied && path.is_file() => {
                        direct.push((Some(path), &output.bytes));
                    }
                    Err(error) => return Err(cannot_write(&path, &error)),
                }
            }
        }
    }
    for (path, bytes) in direct {
        let result = match &path {
            Some(path) => fs::write(path, bytes),
            None => io::stdout().write_all(bytes).and_then(|()| io::stdout().flush()),
        };
        match result {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => {
                drop(staged);
                std::process::exit(CLOSED_PIPE_STATUS);
            }
            Err(error) => {
                return Err(cannot_write(
                    path.as_deref().unwrap_or("standard output".as_ref()),
                    &error,
                ));
            }
            Ok(()) => {}
        }
    }
    for (file, path) in staged {
        put_in_place(file, &path).map_err(|error| cannot_write(&path, &error))?;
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
        if path.starts_with("/dev/fd") || path.starts_with("/proc") {
            break;
        }
        match fs::symlink_metadata(&path) {
            Ok(entry) if entry.is_symlink() => match fs::read_link(&path) {
                Ok(target) => path = path.with_file_name(target),
                Err(_) => break,
            },
            Ok(entry) if !entry.is_file() => break,
            _ => return Route::Replace(path),
        }
    }
    Route::InPlace(path)
}

fn stage(path: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // `File` applies the umask, where tempfile alone would make the output private.
    let mut file = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
    if let Ok(old) = fs::metadata(path) {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file_mut().write_all(bytes)?;
    Ok(file)
}

fn put_in_place(file: NamedTempFile, path: &Path) -> io::Result<()> {
    // Renaming over a file makes ext4 start writing the new one to disk, a delay that shows in a
    // small run. Swapping the two is as atomic, and dropping `file` then removes the old one.
    #[cfg(target_os = "linux")]
    {
        use rustix::fs::{CWD, RenameFlags, renameat_with};
        if renameat_with(CWD, file.path(), CWD, path, RenameFlags::EXCHANGE).is_ok() {
            return Ok(());
        }
    }
    file.persist(path).map(drop).map_err(|failure| failure.error)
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
