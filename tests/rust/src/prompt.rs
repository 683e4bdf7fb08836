//! An interactive session, on a terminal that shows when each line was asked for.

use std::cell::RefCell;
use std::collections::HashMap;
use std::io::{self, BufReader, Read, Write};

mod scanner {
    ryacc_runtime::include_spec!("src/prompt.l");
}
mod parser {
    ryacc_runtime::include_spec!("src/prompt.y");
}

struct Screen<'a>(&'a RefCell<Vec<u8>>);

impl Write for Screen<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Gives a line at a time, and echoes it.
struct Keyboard<'a>(std::str::SplitInclusive<'a, char>, Screen<'a>);

impl Read for Keyboard<'_> {
    fn read(&mut self, mut buffer: &mut [u8]) -> io::Result<usize> {
        let line = self.0.next().unwrap_or_default().as_bytes();
        self.1.write_all(line)?;
        buffer.write(line)
    }
}

#[test]
fn each_line_is_answered_before_the_next_is_read() {
    let typed = "x = 2\nx + 3\n1 + + 1\ny + 1\nx\nquit\nnever read\n";
    let screen = RefCell::default();
    let keyboard = BufReader::new(Keyboard(typed.split_inclusive('\n'), Screen(&screen)));
    parser::parse(scanner::Scanner::new(keyboard), &mut Screen(&screen), &mut HashMap::new())
        .unwrap();
    assert_eq!(
        String::from_utf8(screen.take()).unwrap(),
        "> x = 2\n> x + 3\n5\n> 1 + + 1\nsyntax error, unexpected '+', expecting number or name\n\
         > y + 1\nwhat is y?\n> x\n2\n> quit\n"
    );
}
