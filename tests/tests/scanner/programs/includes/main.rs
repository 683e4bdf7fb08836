use ryacc_runtime::{Error, Extent, Locate, Location};
use std::collections::HashMap;
use std::fmt::Display;

mod loaded {
    include!("loaded.l.rs");
}
mod opened {
    include!("opened.l.rs");
}

type Files<'a> = HashMap<&'a str, &'a str>;

#[derive(Clone, Copy, Default)]
struct Place<'a> {
    file: &'a str,
    line: usize,
    column: usize,
}

impl<'a> Place<'a> {
    fn of(file: &'a str) -> Self {
        Place { file, ..Place::default() }
    }
}

impl Location for Place<'_> {
    fn through(&self, _: &Self) -> Self {
        *self
    }
    fn after(&self) -> Self {
        *self
    }
}

impl Locate for Place<'_> {
    fn locate(&self, token: &Extent<'_>) -> Self {
        let start = token.start();
        Place { file: self.file, line: start.line, column: start.column }
    }
}

fn show<T: Display>(item: Result<(T, Place), Error<impl Display, Place>>) -> String {
    let (text, Place { file, line, column }) = match item {
        Ok((token, place)) => (token.to_string(), place),
        Err(error) => (error.to_string(), error.location()),
    };
    format!("{file}:{line}:{column}:{text}")
}

fn main() {
    let mut files = Files::from([
        ("a.h", "one\n#include b.h\n two"),
        ("b.h", "#include empty.h\ninner"),
        ("empty.h", ""),
        ("self.h", "x\n#include self.h"),
    ]);
    for (name, text) in &files {
        std::fs::write(name, text).unwrap();
    }

    let mut scanner = loaded::Scanner::new("#include a.h last\n#include c.h").with_origin(Place::of("main"));
    assert_eq!(
        scanner.tokens(&mut files).map(show).collect::<Vec<_>>(),
        ["a.h:1:1:one", "b.h:2:1:inner", "a.h:3:2:two", "main:1:14:last", "main:2:1:no such file"]
    );
    let mut scanner = loaded::Scanner::new("#include self.h").max_include_depth(2);
    assert_eq!(
        scanner.tokens(&mut files).map(show).collect::<Vec<_>>(),
        ["self.h:1:1:x", "self.h:1:1:x", "self.h:2:1:input nested too deeply: the limit is 2"]
    );

    let mut scanner = opened::Scanner::new(&b"first\n#include b.h\nlast"[..]).max_include_depth(2);
    assert_eq!(
        scanner.tokens(&mut vec!["b.h", "empty.h", "empty.h", "empty.h"]).map(show).collect::<Vec<_>>(),
        [
            ":1:1:first",
            ":2:1:<b.h>",
            "b.h:1:1:<empty.h>",
            "b.h:2:1:inner",
            ":3:1:last",
            "b.h:1:1:<empty.h>",
            "b.h:2:1:inner"
        ]
    );
    println!("ok");
}
