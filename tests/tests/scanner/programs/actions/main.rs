use ryacc_runtime::{Error, ErrorKind, Lexer, Span};
use std::fmt::{Debug, Display};
use std::io::{self, BufRead, BufReader, Read};

mod tokens {
    include!("tokens.l.rs");
}
mod pieces {
    include!("pieces.l.rs");
}
mod stream {
    include!("stream.l.rs");
}
mod shadows {
    include!("shadows.l.rs");
}
mod silent {
    include!("silent.l.rs");
}
mod bytes {
    include!("bytes.l.rs");
}

// Private, and with the names of start conditions.
#[derive(Debug, PartialEq)]
#[allow(clippy::upper_case_acronyms)]
enum Token<'a> {
    NUMBER(u8),
    NAME(&'a str),
    STRING(&'a str),
    TYPE,
    COMMENT,
}

struct Names<'a> {
    known: &'a [&'a str],
    pending: Option<u8>,
}

fn shown<T: Debug, E: Display>(items: impl Iterator<Item = Result<(T, Span), Error<E>>>) -> String {
    let show = |item: Result<_, Error<E>>| match item {
        Ok((token, span)) => format!("{token:?}@{span}"),
        Err(error) => format!("{:?}({error})@{}", error.kind(), error.location()),
    };
    items.map(show).collect::<Vec<_>>().join(" ").replace('"', "")
}

fn tokens_and_errors() {
    let scan = |text| shown(tokens::Scanner::new(text).tokens(&mut Names { known: &["int"], pending: None }));
    assert_eq!(scan("int größe 1..2"), "TYPE@0..3 NAME(größe)@4..11 NUMBER(1)@12..13 NUMBER(2)@15..16");
    assert_eq!(scan("\n\n# \"a b\""), "TYPE@2..3 NUMBER(3)@2..3 STRING(a b)@4..9");
    assert_eq!(scan("/* /* */ é */ a ! b"), "COMMENT@12..14 NAME(a)@15..16");
    assert_eq!(scan("/* /*"), "Rejected(open comment)@5..5");
    assert_eq!(
        scan("€\n@ 256"),
        "Unmatched(unexpected character '€')@0..3 Rejected(no @ on line 2)@4..5 \
         Failed(number too large to fit in target type)@6..9"
    );

    let mut scanner = tokens::Scanner::new("a\n éb rest");
    let mut names = Names { known: &[], pending: None };
    assert_eq!(scanner.tokens(&mut names).take(2).count(), 2);
    assert_eq!((scanner.line_col().to_string().as_str(), scanner.remainder()), ("2:2", " rest"));
    assert_eq!(scanner.next_token(&mut names).unwrap().0, Some(Token::NAME("rest")));
    assert_eq!(scanner.next_token(&mut names).unwrap(), (None, Span::new(11, 11)));
}

fn pieces_of_tokens() {
    fn is_send(_: &impl Send) {}
    is_send(&pieces::Scanner::new(""));
    let scan = |text| pieces::Scanner::new(text).map(|it| it.map_or_else(|e| e.to_string(), |it| it.0)).collect::<Vec<_>>();
    assert_eq!(scan("--ab cé!"), ["word(--ab)", "less(c)", "é!false", "end", "11"]);
    assert_eq!(scan("++%x\n+&+"), ["first", "+false", "first", "first", "end", "12"]);
    assert_eq!(scan("ABC"), ["a", "b", "c", "end", "11"]);

    assert!(shown(shadows::Scanner::new("bbc")).starts_with("None@0..2 Some@0..1 Unmatched"));

    let items = shown(bytes::Scanner::new(b"\xff\xfe\0.a.\x80\xc3"));
    assert_eq!(items, "[255, 254, 0]@0..3 Unmatched(unexpected bytes .\\x80)@5..7 Unmatched(unexpected byte 0xc3)@7..8");
}

/// Gives each of its results in turn, and must not be asked for more.
struct Script(Vec<io::Result<&'static [u8]>>);

impl Read for Script {
    fn read(&mut self, to: &mut [u8]) -> io::Result<usize> {
        self.0.remove(0)?.read(to)
    }
}

fn streams() {
    for capacity in [1, 2, 3, 100] {
        let scan = |text: &[u8]| shown(stream::Scanner::new(BufReader::with_capacity(capacity, text)));
        assert_eq!(scan("é<<語\n7".as_bytes()), "(é, 1)@0..2 (<<語, 1)@2..7 (\\n, 2)@7..8 (7, 2)@8..9");
        assert_eq!(scan(b"twice12 ?\na"), "(1212, 1)@3..7 (peek \n, 0)@8..10 (\\n, 2)@9..10 (a, 2)@10..11".replace('\n', "\\n"));
        assert_eq!(
            scan(b"a\xffb\xe2\x82c\xe2"),
            "(a, 1)@0..1 Unmatched(unexpected byte 0xff)@1..2 (b, 1)@2..3 \
             Unmatched(unexpected bytes \\xe2\\x82)@3..5 (c, 1)@5..6 Unmatched(unexpected byte 0xe2)@6..7"
        );
    }

    // A newline cannot grow, so it comes without another read.
    let script = Script(vec![Ok(b"a"), Err(io::ErrorKind::Interrupted.into()), Ok(b"b\n")]);
    assert_eq!(shown(stream::Scanner::new(BufReader::new(script)).take(2)), "(ab, 1)@0..2 (\\n, 2)@2..3");
    // Half a token is not delivered, and the reader is not asked again.
    let script = Script(vec![Ok(b"1 2"), Err(io::Error::other("gone"))]);
    let kinds = stream::Scanner::new(BufReader::new(script)).map(|it| it.err().map(|error| error.kind()));
    assert_eq!(kinds.collect::<Vec<_>>(), [None, Some(ErrorKind::Io)]);

    let mut reader = &b"one two\nthree"[..];
    assert_eq!(stream::Scanner::new(&mut reader).take(3).count(), 3);
    assert_eq!(reader.fill_buf().unwrap(), b"three");

    // Quadratic time would never get through this.
    let long = BufReader::with_capacity(1, io::repeat(b'x').take(300_000));
    assert_eq!(stream::Scanner::new(long).next().unwrap().unwrap().1, Span::new(0, 300_000));
}

fn main() {
    tokens_and_errors();
    pieces_of_tokens();
    streams();
    assert_eq!(silent::Scanner::new("ok").count(), 0);
    println!();
}
