//! The fixes that messages carry: `--update` applies them, and `-ffixit` prints them for editors.

use std::fmt::Write as _;
use std::path::Path;

use ryacc_common::diagnostic::Diagnostic;
use ryacc_common::files::Output;
use ryacc_common::source::{Sources, Span};
use ryacc_common::text;

/// In the order of the file. Of two that overlap the later is taken: to drop a repeated directive
/// is better than to respell it.
fn collect(diagnostics: &[Diagnostic]) -> Vec<&(Span, String)> {
    let mut fixes: Vec<_> =
        diagnostics.iter().filter_map(|message| message.details.fix.as_ref()).collect();
    fixes.sort_by_key(|(span, _)| span.start);
    fixes.reverse();
    fixes.dedup_by(|earlier, later| earlier.0.end > later.0.start || earlier.0 == later.0);
    fixes.reverse();
    fixes
}

/// One line for each fix, in the format of GCC and Clang.
pub fn describe(sources: &Sources, diagnostics: &[Diagnostic]) -> String {
    let place = |offset: u32| {
        let (_, line) = sources.file_and_line(offset);
        format!("{line}:{}", offset - sources.line_span(offset).start + 1)
    };
    let mut lines = String::new();
    for (span, replacement) in collect(diagnostics) {
        let [file, replacement] =
            [sources.file_and_line(span.start).0, replacement].map(text::c_string);
        let _ = writeln!(
            lines,
            "fix-it:{file}:{{{}-{}}}:{replacement}",
            place(span.start),
            place(span.end)
        );
    }
    lines
}

/// A backup and the mended grammar, or nothing if there is nothing to mend.
pub fn apply(
    path: &Path,
    sources: &Sources,
    diagnostics: &[Diagnostic],
) -> Result<Vec<Output>, Diagnostic> {
    let fixes = collect(diagnostics);
    if fixes.is_empty() {
        return Ok(Vec::new());
    }
    let name = text::from_path(path);
    let saved =
        std::fs::read(path).map_err(|error| Diagnostic::io("cannot read", &name, &error))?;
    if saved.iter().take(4).any(|&byte| byte == 0) {
        return Err(
            Diagnostic::error(format!("{name} is in UTF-16")).help("save it as UTF-8 to update it")
        );
    }
    let mut mended =
        String::from(if saved.starts_with("\u{FEFF}".as_bytes()) { "\u{FEFF}" } else { "" });
    let mut copied = 0;
    for (span, replacement) in fixes {
        mended.extend([&sources.text()[copied..span.start as usize], replacement]);
        copied = span.end as usize;
    }
    mended.push_str(&sources.text()[copied..]);
    if saved.windows(2).any(|pair| pair == b"\r\n") {
        mended = mended.replace('\n', "\r\n");
    }
    let backup = Output { path: Some(text::to_path(&format!("{name}~"))), bytes: saved };
    Ok(vec![backup, Output::file(path, mended)])
}
