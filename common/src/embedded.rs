//! Reads the user's code in a spec as its compiler would, far enough to tell where it ends and
//! which words in it are really code.

use crate::diagnostic::Diagnostic;
use crate::source::Span;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    /// C and C++ alike.
    #[default]
    C,
    Rust,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A name or keyword. `$` and `@` are never part of one.
    Word,
    Number,
    /// A string or character literal, with its prefix.
    Literal,
    /// A Rust lifetime or label.
    Lifetime,
    /// A line comment stops before its newline.
    Comment,
    /// Blanks, and in C a backslash with the newline after it.
    Space,
    Newline,
    /// Any other single byte.
    Punct(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub kind: Kind,
    pub start: usize,
    pub end: usize,
    /// False for a literal or comment whose closer is missing. Such a C literal stops before the
    /// end of its line; anything else runs to the end of the text.
    pub closed: bool,
}

impl Token {
    pub fn text(self, text: &str) -> &str {
        &text[self.start..self.end]
    }

    pub fn span(self) -> Span {
        Span::new(self.start, self.end)
    }

    /// Whether the compiler ignores it.
    pub fn is_trivia(self) -> bool {
        matches!(self.kind, Kind::Comment | Kind::Space | Kind::Newline)
    }

    /// The error for a token that is not [`closed`](Self::closed).
    pub fn unclosed(self) -> Diagnostic {
        let what = if self.kind == Kind::Comment { "comment" } else { "literal" };
        Diagnostic::error(format!("this {what} is never closed")).at(self.span())
    }
}

/// The tokens of `text` from an offset on. Set `at` to skip what the caller has read itself.
#[derive(Clone, Debug)]
pub struct Tokens<'a> {
    text: &'a [u8],
    language: Language,
    pub at: usize,
}

/// What opens or closes a block, a reference, a literal or a comment.
const SIGNS: &[u8] = b"{}<%$@\"'#/";

/// Where a token ends, and whether its closer was found.
type End = (usize, bool);

fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\r' | 0x0B | 0x0C)
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii()
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, at: usize, language: Language) -> Self {
        Self { text: text.as_bytes(), language, at }
    }

    /// The next token that is one of the `SIGNS`, a literal or a comment, or the word before one.
    /// Most of the code is none of these, and is passed over without being cut into tokens.
    pub fn next_notable(&mut self) -> Option<Token> {
        const IS_SIGN: [bool; 256] = {
            let (mut table, mut at) = ([false; 256], 0);
            while at < SIGNS.len() {
                table[SIGNS[at] as usize] = true;
                at += 1;
            }
            table
        };
        let rest = self.text.get(self.at..)?;
        let mut plain = rest.iter().position(|&byte| IS_SIGN[usize::from(byte)])?;
        // A quote may belong to a number, or to a literal with a prefix.
        if matches!(rest[plain], b'"' | b'\'' | b'#') {
            plain -= rest[..plain].iter().rev().take_while(|&&byte| is_word_byte(byte)).count();
        }
        self.at += plain;
        self.next()
    }

    /// The byte at `at`, or 0 past the end.
    fn byte(&self, at: usize) -> u8 {
        self.text.get(at).copied().unwrap_or(0)
    }

    fn end_of_run(&self, from: usize, wanted: impl Fn(u8) -> bool) -> usize {
        from + self.text[from..].iter().take_while(|&&byte| wanted(byte)).count()
    }

    fn through(&self, from: usize, closer: &[u8]) -> End {
        match memchr::memmem::find(&self.text[from..], closer) {
            Some(offset) => (from + offset + closer.len(), true),
            None => (self.text.len(), false),
        }
    }

    /// `at`, or what follows the splices there. In C a backslash at the end of a line joins it to
    /// the next before anything else is read, and compilers allow blanks after the backslash.
    fn spliced(&self, mut at: usize) -> usize {
        while self.byte(at) == b'\\' && self.language == Language::C {
            let end = self.end_of_run(at + 1, is_blank);
            if self.byte(end) != b'\n' {
                break;
            }
            at = end + 1;
        }
        at
    }

    fn line_comment(&self, mut at: usize) -> End {
        loop {
            at = self.end_of_run(at, |byte| byte != b'\n' && byte != b'\\');
            if self.byte(at) != b'\\' {
                return (at, true);
            }
            at = self.spliced(at).max(at + 1);
        }
    }

    /// `inside` is just past the opener.
    fn block_comment(&self, inside: usize) -> End {
        if self.language == Language::C {
            let stars = memchr::memchr_iter(b'*', &self.text[inside..]);
            let slash =
                stars.map(|star| self.spliced(inside + star + 1)).find(|&at| self.byte(at) == b'/');
            return slash.map_or((self.text.len(), false), |at| (at + 1, true));
        }
        let (mut at, mut depth) = (inside, 1_usize);
        while depth > 0 && at < self.text.len() {
            match (self.byte(at), self.byte(at + 1)) {
                (b'/', b'*') => (at, depth) = (at + 2, depth + 1),
                (b'*', b'/') => (at, depth) = (at + 2, depth - 1),
                _ => at += 1,
            }
        }
        (at, depth == 0)
    }

    fn quoted(&self, open: usize) -> End {
        let quote = self.text[open];
        let spans_lines = self.language == Language::Rust && quote == b'"';
        let mut at = open + 1;
        while at < self.text.len() {
            match self.text[at] {
                b'\\' if self.spliced(at) > at => at = self.spliced(at),
                b'\\' => at = self.spliced(at + 1) + 1,
                b'\n' if !spans_lines => return (at, false),
                byte if byte == quote => return (at + 1, true),
                _ => at += 1,
            }
        }
        (self.text.len(), false)
    }

    fn number(&self, start: usize) -> usize {
        let mut end = self.end_of_run(start, is_word_byte);
        // In C a quote between digits separates them; it opens no literal.
        while (self.byte(end) == b'.' && self.byte(end + 1).is_ascii_digit())
            || (self.language == Language::C
                && self.byte(end) == b'\''
                && self.byte(end + 1).is_ascii_hexdigit())
        {
            end = self.end_of_run(end + 1, is_word_byte);
        }
        end
    }

    /// The literal, if any, that the word at `start..end` is a prefix of.
    fn prefixed_literal(&self, start: usize, end: usize) -> Option<End> {
        match (self.language, &self.text[start..end], self.byte(end)) {
            (Language::C, b"R" | b"LR" | b"uR" | b"UR" | b"u8R", b'"') => {
                let is_delimiter =
                    |byte: &&u8| byte.is_ascii_graphic() && !b"()\\\"".contains(byte);
                let open =
                    end + 1 + self.text[end + 1..].iter().take(16).take_while(is_delimiter).count();
                let closer = [b")", &self.text[end + 1..open], b"\""].concat();
                (self.byte(open) == b'(').then(|| self.through(open, &closer))
            }
            (Language::Rust, b"r" | b"br" | b"cr", b'"' | b'#') => {
                let open = self.end_of_run(end, |byte| byte == b'#');
                let closer = [b"\"", &self.text[end..open]].concat();
                (self.byte(open) == b'"').then(|| self.through(open + 1, &closer))
            }
            (Language::C, b"L" | b"u" | b"U" | b"u8", b'"' | b'\'')
            | (Language::Rust, b"b", b'"' | b'\'')
            | (Language::Rust, b"c", b'"') => Some(self.quoted(end)),
            _ => None,
        }
    }

    /// The end of the lifetime, if any, that the quote at `start` opens.
    fn lifetime(&self, start: usize) -> Option<usize> {
        let end = self.end_of_run(start + 1, is_word_byte);
        (self.language == Language::Rust && end > start + 1 && self.byte(end) != b'\'')
            .then_some(end)
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        let start = self.at;
        let second = self.spliced(start + 1);
        let (kind, (end, closed)) = match (*self.text.get(start)?, self.byte(second)) {
            (b'\n', _) => (Kind::Newline, (start + 1, true)),
            (b'\\', _) if self.spliced(start) > start => (Kind::Space, (self.spliced(start), true)),
            (b'/', b'/') => (Kind::Comment, self.line_comment(start)),
            (b'/', b'*') => (Kind::Comment, self.block_comment(second + 1)),
            (b'"', _) => (Kind::Literal, self.quoted(start)),
            (b'\'', _) => match self.lifetime(start) {
                Some(end) => (Kind::Lifetime, (end, true)),
                None => (Kind::Literal, self.quoted(start)),
            },
            (b'0'..=b'9', _) => (Kind::Number, (self.number(start), true)),
            (byte, _) if is_blank(byte) => (Kind::Space, (self.end_of_run(start, is_blank), true)),
            (byte, _) if is_word_byte(byte) => {
                let end = self.end_of_run(start, is_word_byte);
                self.prefixed_literal(start, end)
                    .map_or((Kind::Word, (end, true)), |end| (Kind::Literal, end))
            }
            (byte, _) => (Kind::Punct(byte), (start + 1, true)),
        };
        self.at = end;
        Some(Token { kind, start, end, closed })
    }
}

/// The offset just past the `}` that matches the `{` at `open`.
pub fn braced_end(text: &str, open: usize, language: Language) -> Result<usize, Diagnostic> {
    let mut tokens = Tokens::new(text, open + 1, language);
    let mut depth = 1_usize;
    while let Some(token) = tokens.next_notable() {
        let digraph = |second: u8| language == Language::C && tokens.byte(token.end) == second;
        match token.kind {
            _ if !token.closed => return Err(token.unclosed()),
            Kind::Punct(b'{') => depth += 1,
            Kind::Punct(b'}') if depth == 1 => return Ok(token.end),
            Kind::Punct(b'}') => depth -= 1,
            Kind::Punct(b'<') if digraph(b'<') => tokens.at += 1,
            Kind::Punct(b'<') if digraph(b'%') => (depth, tokens.at) = (depth + 1, token.end + 1),
            Kind::Punct(b'%') if digraph(b'>') && depth > 1 => depth -= 1,
            _ => {}
        }
    }
    Err(Diagnostic::error("this `{` is never closed").at(open..open + 1))
}

/// The names and keywords in `code`, outside its comments and literals.
pub fn words(code: &str, language: Language) -> impl Iterator<Item = &str> {
    Tokens::new(code, 0, language)
        .filter(|token| token.kind == Kind::Word)
        .map(|token| token.text(code))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_notable_token_is_passed_over() {
        const PIECES: [&str; 14] =
            ["{", "$", "\"", "'", "#", "/", "*", "\\\n", "r", "R", "1", ".", "(", " "];
        let is_notable = |token: &Token| match token.kind {
            Kind::Punct(byte) => SIGNS.contains(&byte),
            kind => matches!(kind, Kind::Literal | Kind::Lifetime | Kind::Comment),
        };
        for number in (0..14_usize.pow(6)).step_by(101) {
            let text = String::from_iter((0..6).map(|at| PIECES[number / 14_usize.pow(at) % 14]));
            for language in [Language::C, Language::Rust] {
                let mut tokens = Tokens::new(&text, 0, language);
                let all = tokens.clone().filter(is_notable);
                let found = std::iter::from_fn(|| tokens.next_notable()).filter(is_notable);
                assert!(found.eq(all), "{text:?} in {language:?}");
            }
        }
    }

    #[test]
    fn braces_in_c_literals_and_comments_do_not_count() {
        for code in [
            r#"{ '}' "\"}" /* } */ '\'' }"#,
            "{ // } \\\n } \n }",
            "{ 1'000 + 0xFF'FF; { u8'}'; } }",
            "{ R\"x()\" } \n)x\" FOOR\"(\" }",
            "{ <% } a <<% b }",
        ] {
            assert_eq!(braced_end(&format!("{code} }}"), 0, Language::C), Ok(code.len()), "{code}");
        }
    }

    #[test]
    fn braces_in_rust_literals_and_comments_do_not_count() {
        for code in
            ["{ &'a str; '}'; 'é'; 'x: loop {} }", "{ /* /* */ } */ r#\"\"}\"# b'}' r#fn \"\n}\" }"]
        {
            assert_eq!(
                braced_end(&format!("{code} }}"), 0, Language::Rust),
                Ok(code.len()),
                "{code}"
            );
        }
    }

    #[test]
    fn what_is_left_open_is_pointed_at() {
        let start = |code| braced_end(code, 0, Language::C).unwrap_err().span.unwrap().start;
        assert_eq!(
            [start("{ { }"), start("{ \"a\n\" }"), start("{ a /* }"), start("{'\\")],
            [0, 2, 4, 1]
        );
    }

    #[test]
    fn words_skip_what_is_not_code() {
        assert_eq!(words("a /* b */ \"c\" $d 1e", Language::C).collect::<Vec<_>>(), ["a", "d"]);
    }
}
