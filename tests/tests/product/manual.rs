//! Holds the README and `docs/` to the product. On a page with blocks fenced as `LANGUAGE file=NAME`
//! those are saved, and a `console` block's `$` lines must print the lines between them.

use std::path::{Path, PathBuf};

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};
use ryacc_tests::{Sandbox, project_root};

use crate::sources::{files_under, read};

const README: &str = "README.md";

fn pages() -> Vec<PathBuf> {
    let is_page = |path: &PathBuf| path.extension().is_some_and(|extension| extension == "md");
    ["docs", README, "CONTRIBUTING.md"].into_iter().flat_map(files_under).filter(is_page).collect()
}

/// What the tests need of a page.
#[derive(Default)]
struct Page {
    /// Each fenced block's opening words and body.
    blocks: Vec<(String, String)>,
    links: Vec<String>,
    /// The headings, as a link names them.
    anchors: Vec<String>,
}

impl Page {
    fn read(path: impl AsRef<Path>) -> Self {
        let (mut page, mut text) = (Self::default(), String::new());
        for event in Parser::new_ext(&read(path.as_ref()), Options::ENABLE_TABLES) {
            match event {
                Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                    page.links.push(dest_url.into_string());
                }
                Event::Start(Tag::CodeBlock(kind)) => {
                    let CodeBlockKind::Fenced(fence) = kind else { panic!("unfenced code") };
                    page.blocks.push((fence.into_string(), String::new()));
                    text.clear();
                }
                Event::Start(Tag::Heading { .. }) => text.clear(),
                Event::Text(piece) | Event::Code(piece) => text += &piece,
                Event::End(TagEnd::CodeBlock) => page.blocks.last_mut().unwrap().1 = text.clone(),
                Event::End(TagEnd::Heading(_)) => {
                    text.retain(|it| it.is_alphanumeric() || " -_".contains(it));
                    page.anchors.push(text.to_lowercase().replace(' ', "-"));
                }
                _ => {}
            }
        }
        page
    }

    fn fenced<'a>(&'a self, wanted: &'a str) -> impl Iterator<Item = &'a str> {
        self.blocks.iter().filter(move |(fence, _)| fence == wanted).map(|(_, body)| body.as_str())
    }

    /// A folder with the files that the page shows, if it shows any.
    fn sandbox(&self) -> Option<Sandbox> {
        let mut sandbox = None;
        for (fence, body) in &self.blocks {
            if let Some((_, name)) = fence.split_once(" file=") {
                let in_utf8 = || Sandbox::new().env("LC_ALL", "C.UTF-8");
                sandbox.get_or_insert_with(in_utf8).write(name, body);
            }
        }
        sandbox
    }
}

#[test]
fn sessions_print_what_they_show() {
    let mut steps = 0;
    for path in pages() {
        let page = Page::read(&path);
        let Some(sandbox) = page.sandbox() else { continue };
        for session in page.fenced("console") {
            for step in format!("\n{session}").split("\n$ ").skip(1) {
                let (command, shown) = step.split_once('\n').unwrap_or((step, ""));
                let printed = sandbox.run(&format!("exec 2>&1; {command}")).stdout;
                assert_eq!(printed.trim_end(), shown.trim_end(), "{}: {command}", path.display());
                steps += 1;
            }
        }
    }
    assert!(steps > 30);
}

#[test]
fn the_first_rust_scanner_prints_what_its_page_shows() {
    let page = Page::read("docs/rust-scanners.md");
    let printed = page
        .sandbox()
        .unwrap()
        .with_runtime()
        .ok("mkdir -p generated/from; (cd generated/from; rlex ../../words.l)
        OUT_DIR=$PWD rustc @runtime --edition 2024 main.rs; ./main");
    assert_eq!(Some(printed.as_str()), page.fenced("text output").next());
}

#[test]
fn the_syntax_errors_in_the_readme_are_those_of_the_calculator() {
    let sandbox = Sandbox::new().env("CALC", project_root().join("examples/calc"));
    sandbox.ok(r#"rlex "$CALC/scanner.l"; for style in simple friendly; do
        ryacc -d -Dparse.error=$style "$CALC/calc.y"; cc -o $style y.tab.c lex.yy.c -lm; done"#);
    for input in ["2 * (3 + )", "(1 + 2"] {
        let [before, after] = ["simple", "friendly"].map(|program| {
            let printed = sandbox.run(&format!("echo '{input}' | ./{program}")).stderr;
            printed.trim_start_matches("calc: ").trim_end().to_owned()
        });
        let row = format!("| `{input}` | {before} | {after} |");
        assert!(read(Path::new(README)).contains(&row), "the README lacks {row}");
    }
}

#[test]
fn the_ratios_in_the_readme_are_those_of_real_specs() {
    let (readme, performance) = (read(Path::new(README)), read(Path::new("docs/performance.md")));
    let real =
        performance.split("\n## ").find(|section| section.starts_with("Real specs")).unwrap();
    let is_ratio = |word: &&str| word.strip_suffix('x').is_some_and(|it| it.parse::<f64>().is_ok());
    let ratios = Vec::from_iter(readme.split_whitespace().filter(is_ratio));
    assert!(!ratios.is_empty());
    for ratio in ratios {
        assert!(real.contains(ratio), "docs/performance.md has no {ratio} for real specs");
    }
}

#[test]
fn links_lead_somewhere_and_the_readme_lists_every_page() {
    let listed = Page::read(README).links;
    for path in pages() {
        for link in Page::read(&path).links.iter().filter(|link| !link.starts_with("http")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let has_anchor = || Page::read(&target).anchors.iter().any(|it| it == anchor);
            let is_good =
                project_root().join(&target).exists() && (anchor.is_empty() || has_anchor());
            assert!(is_good, "{}: {link}", path.display());
        }
        let name = path.to_str().unwrap();
        assert!(name == README || listed.iter().any(|it| it == name), "the README lacks {name}");
    }
}
