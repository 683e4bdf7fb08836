//! The man pages, which are made from the pages in `docs/reference`.

use std::fmt::Write as _;
use std::fs;
use std::path::{Path, PathBuf};

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};
use ryacc_tests::{Sandbox, project_root};

use crate::sources::{files_under, read};

const DATE: &str = "2026-12-20";
/// A table cell of more characters than this is filled, and its column takes the spare width.
const LONG_CELL: usize = 48;

/// `page` is titled as "# rlex(1): scanner generator".
fn man_page(source: &str, page: &str) -> String {
    let (title, body) = page.strip_prefix("# ").unwrap().split_once('\n').unwrap();
    let (name, rest) = title.split_once('(').unwrap();
    let (section, summary) = rest.split_once("): ").unwrap();
    let mut roff = format!(
        "'\\\" t\n.\\\" Made from {source}. Edit that, and run the tests with UPDATE_MAN=1.\n\
         .TH {} {section} {DATE} \"rlex and ryacc\"\n.nh\n.ad l\n.SH NAME\n{name} \\- {summary}\n",
        name.to_uppercase()
    );
    let events = &mut Parser::new_ext(body, Options::ENABLE_TABLES);
    let mut follows_heading = false;
    while let Some(event) = events.next() {
        let Event::Start(tag) = event else { continue };
        let paragraph = if follows_heading { "" } else { ".PP\n" };
        follows_heading = matches!(tag, Tag::Heading { .. });
        roff += &match tag {
            Tag::Heading { level: HeadingLevel::H2, .. } => {
                format!(".SH {}\n", inline(events).to_uppercase())
            }
            Tag::Heading { .. } => format!(".SS {}\n", inline(events)),
            Tag::Paragraph => format!("{paragraph}{}", lines(&inline(events))),
            Tag::CodeBlock(_) => format!("{paragraph}.RS 4\n.nf\n{}.fi\n.RE\n", code(events)),
            Tag::List(None) => continue,
            Tag::Item => item(&inline(events)),
            Tag::Table(_) => format!("{paragraph}{}", table(events)),
            other => panic!("{source}: a man page cannot show {other:?}"),
        };
    }
    if body.contains("](../") {
        roff += ".PP\nThe pages under \\fIdocs/\\fR are in the sources of rlex and ryacc.\n";
    }
    roff
}

/// The text up to the end of the block that has just started.
fn inline(events: &mut Parser<'_>) -> String {
    let mut roff = String::new();
    loop {
        roff += &match events.next().unwrap() {
            Event::Text(text) => escaped(&text),
            Event::Code(code) => format!("\\fB{}\\fR", escaped_code(&code)),
            Event::SoftBreak => " ".into(),
            Event::Start(Tag::Emphasis) => format!("\\fI{}\\fR", inline(events)),
            Event::Start(Tag::Link { dest_url, .. }) => inline(events) + &pointer(&dest_url),
            Event::End(_) => return roff,
            other => panic!("a man page cannot show {other:?}"),
        };
    }
}

/// What takes the place of a link. One to this page needs nothing.
fn pointer(link: &str) -> String {
    let (file, _) = link.split_once('#').unwrap_or((link, ""));
    let place = match (file.strip_prefix("../"), file.trim_end_matches(".md").rsplit_once('.')) {
        (Some(guide), _) => format!("\\fIdocs/{}\\fR", escaped_code(guide)),
        (None, Some((name, section))) if file != link => format!("in {name}({section})"),
        _ => return String::new(),
    };
    format!(" ({place})")
}

/// An item that starts with code and a colon defines a term.
fn item(text: &str) -> String {
    match text.split_once("\\fR: ").filter(|_| text.starts_with("\\fB")) {
        Some((term, meaning)) => format!(".TP\n{term}\\fR\n{}", lines(meaning)),
        None => format!(".IP \\(bu 2\n{}", lines(text)),
    }
}

fn code(events: &mut Parser<'_>) -> String {
    let mut code = String::new();
    while let Some(Event::Text(text)) = events.next() {
        code += &text;
    }
    code.lines().map(|line| format!("\\&{}\n", escaped_code(line))).collect()
}

fn table(events: &mut Parser<'_>) -> String {
    let mut rows: Vec<Vec<String>> = Vec::new();
    loop {
        match events.next().unwrap() {
            Event::Start(Tag::TableHead | Tag::TableRow) => rows.push(Vec::new()),
            Event::Start(Tag::TableCell) => rows.last_mut().unwrap().push(inline(events)),
            Event::End(TagEnd::Table) => break,
            _ => {}
        }
    }
    let is_long = |cell: &String| cell.len() > LONG_CELL;
    let format = |column| if rows.iter().any(|row| is_long(&row[column])) { "lx" } else { "l" };
    let formats = Vec::from_iter((0..rows[0].len()).map(format));
    let cell = |cell: &String| match is_long(cell) {
        true => format!("T{{\n{}T}}", lines(cell)),
        false => format!("\\&{cell}"),
    };
    let mut rows =
        Vec::from_iter(rows.iter().map(|row| Vec::from_iter(row.iter().map(cell)).join("\t")));
    rows.insert(1, "_".into());
    format!(".TS\n{}.\n{}\n.TE\n", formats.join(" "), rows.join("\n"))
}

/// `text` in short lines, none of which can be taken for a request.
fn lines(text: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < 78 => line.extend([" ", word]),
            _ if word.starts_with(['.', '\'']) => lines.push(format!("\\&{word}")),
            _ => lines.push(word.into()),
        }
    }
    lines.join("\n") + "\n"
}

fn escaped(text: &str) -> String {
    text.chars().fold(String::new(), |mut roff, character| {
        match character {
            '\\' => roff += "\\e",
            _ if character.is_ascii() => roff.push(character),
            _ => write!(roff, "\\[u{:04X}]", u32::from(character)).unwrap(),
        }
        roff
    })
}

/// groff would turn these signs into typographic ones, which cannot be pasted into a shell.
fn escaped_code(code: &str) -> String {
    let signs = [("-", "\\-"), ("'", "\\(aq"), ("`", "\\(ga"), ("^", "\\(ha"), ("~", "\\(ti")];
    signs.iter().fold(escaped(code), |roff, (sign, name)| roff.replace(sign, name))
}

/// Each man page's path, and what it should hold.
fn fresh_pages() -> Vec<(PathBuf, String)> {
    let make = |source: PathBuf| {
        let page = man_page(source.to_str().unwrap(), &read(&source));
        (Path::new("man").join(source.file_stem().unwrap()), page)
    };
    files_under("docs/reference").into_iter().map(make).collect()
}

/// With `UPDATE_MAN` set, this writes them.
#[test]
fn the_man_pages_say_what_the_reference_says() {
    let pages = fresh_pages();
    for (path, fresh) in &pages {
        if std::env::var_os("UPDATE_MAN").is_some() {
            fs::write(project_root().join(path), fresh).unwrap();
        }
        assert!(read(path) == *fresh, "{path:?} differs from docs/reference: set UPDATE_MAN");
    }
    assert_eq!(files_under("man").len(), pages.len(), "a man page has no source");
}

#[test]
#[cfg_attr(missing = "mandoc", ignore = "needs mandoc")]
fn the_man_pages_are_clean_and_keep_every_sign_of_their_examples() {
    let sandbox = Sandbox::without_tools();
    for (path, page) in fresh_pages() {
        sandbox.write(path.to_str().unwrap(), page);
    }
    assert_eq!(sandbox.ok("mandoc -Tlint man/*"), "");
    let shown = sandbox.ok("mandoc -Tutf8 man/rlex.5");
    for line in [r#""/*"([^*]|"*"+[^*/])*"*"+"/"  ;"#, r"printf 'größe € 語\377'", r".|\n   "]
    {
        assert!(shown.contains(line), "rlex.5 lacks {line}");
    }
}
