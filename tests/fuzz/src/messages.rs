//! What must hold for every message.

use ryacc_common::diagnostic::{Diagnostics, Format, Renderer};
use ryacc_common::mend;
use ryacc_common::source::Sources;

/// Each fix that is applied copies the input.
const MOST_FIXES: usize = 8;

/// Renders the messages in each format and applies their fixes. An error may lack a place only if
/// there were flags, which may be its cause.
pub fn check(sources: &Sources, diagnostics: &Diagnostics, has_flags: bool) {
    let (messages, plain) = (diagnostics.as_slice(), Renderer::plain("tool", sources));
    let said = plain.render_all(messages);
    Renderer { format: Format::Json, ..plain }.render_all(messages);
    for message in messages {
        assert!(has_flags || !message.is_error() || message.span.is_some(), "no place: {said}");
        let edits = message.details.fixes.iter().flat_map(|fix| &fix.edits);
        for span in edits.map(|edit| edit.span) {
            assert!(sources.text().get(span.range()).is_some(), "an edit at {span:?}: {said}");
        }
    }
    for fix in messages.iter().flat_map(|message| &message.details.fixes).take(MOST_FIXES) {
        mend::applied(sources, &[fix]).expect("a mended file can be read");
    }
}
