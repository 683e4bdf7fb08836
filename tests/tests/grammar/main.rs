//! ryacc's front end and command line: what it accepts, what it says, and where it stops.

mod command;
mod inline;
mod labels;
mod limits;
mod messages;
mod numbering;
mod reading;
mod slips;

use ryacc::settings::Options;
use ryacc::spec::{self, Spec};
use ryacc_common::diagnostic::{Diagnostics, Renderer};
use ryacc_common::source::Sources;

/// What the front end makes of `grammar`, or its messages without the source lines.
fn read(grammar: &str) -> Result<Spec, String> {
    let (mut sources, mut diagnostics) =
        (Sources::from_text("g.y", grammar), Diagnostics::default());
    spec::read(&mut sources, &Options::default(), &mut diagnostics).map_err(|_| {
        let renderer = Renderer { show_source: false, ..Renderer::plain("ryacc", &sources) };
        renderer.render_all(diagnostics.as_slice())
    })
}
