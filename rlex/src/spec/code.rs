//! Where the user's code ends. Comments and literals are read as the compiler would read them, but
//! a C literal left open merely ends with its line: `#error` and `#if 0` may hold apostrophes.

use ryacc_common::diagnostic::Diagnostic;
use ryacc_common::embedded::{Kind, Language, Token, Tokens};
use ryacc_common::source::Span;

use super::Snippet;
use super::reader::Reader;

impl<'a> Reader<'a> {
    fn tokens(&self) -> Tokens<'a> {
        Tokens::new(self.text, self.at, self.spec.options.language())
    }

    fn give_up(&mut self, error: Diagnostic, resume: usize) -> Option<Span> {
        self.report(error);
        self.at = resume;
        None
    }

    fn is_runaway(&self, token: Token) -> bool {
        !token.closed && token.end == self.text.len()
    }

    /// Code to the end of the line, or of the line that closes a comment or literal opened on it.
    /// Stops before the newline.
    pub fn code_line(&mut self) -> Option<Span> {
        let start = self.at;
        for token in self.tokens().take_while(|token| token.kind != Kind::Newline) {
            if self.is_runaway(token) {
                return self.give_up(token.unclosed(), token.end);
            }
            self.at = token.end;
        }
        Some(self.since(start))
    }

    /// A line of code and the indented lines after it. Stops at the start of a line.
    pub fn indented_code(&mut self) -> Option<Snippet> {
        let start = self.at;
        loop {
            let line = self.code_line()?;
            self.next_line();
            if !self.rest().starts_with([' ', '\t'])
                || self.rest().trim_start_matches([' ', '\t']).starts_with("%{")
            {
                return Some(self.snippet(Span::new(start, line.end as usize)));
            }
        }
    }

    /// Skips blanks and comments, and returns whether the line ends there.
    pub fn skip_comments(&mut self) -> bool {
        for token in self.tokens() {
            if self.is_runaway(token) && token.kind == Kind::Comment {
                self.report(token.unclosed());
            } else if !matches!(token.kind, Kind::Space | Kind::Comment) {
                break;
            }
            self.at = token.end;
        }
        self.at_line_end()
    }

    /// Goes to the next line, with a warning if more than comments stands after `what`.
    pub fn ignore_rest_of_line(&mut self, what: &str) {
        if !self.skip_comments() {
            let warning = Diagnostic::warning(format!("the text after `{what}` is ignored"));
            self.report(warning.at(self.at..self.line_end()).help("move it to a line of its own"));
        }
        self.next_line();
    }

    /// The code between the `%{` that comes next and its `%}`. Stops at the start of a line.
    pub fn percent_block(&mut self) -> Option<Span> {
        let code = self.through_percent_brace()?;
        self.ignore_rest_of_line("%}");
        Some(code)
    }

    /// The same, but stops just after the `%}`.
    pub fn through_percent_brace(&mut self) -> Option<Span> {
        let open = Span::new(self.at, self.at + 2);
        self.at += 2;
        for token in self.tokens() {
            if self.is_runaway(token) {
                return self.give_up(token.unclosed(), token.end);
            }
            if token.kind == Kind::Punct(b'%') && self.text[token.end..].starts_with('}') {
                let code = Span::new(self.at, token.start);
                self.at = token.end + 1;
                return Some(code);
            }
        }
        let error = Diagnostic::error("this `%{` is never closed").help("end the code with `%}`");
        self.give_up(error.at(open), self.text.len())
    }

    /// The code between the `{` that comes next and its `}`. Stops after that.
    pub fn braced_block(&mut self) -> Option<Span> {
        let whole = self.balanced(|token, depth| depth == 0 && token.kind != Kind::Newline)?;
        Some(Span { start: whole.start + 1, end: whole.end - 1 })
    }

    /// An action: code up to the first line end outside braces. Stops at the start of a line.
    pub fn action_code(&mut self) -> Option<Span> {
        let code = self.balanced(|token, depth| depth == 0 && token.kind == Kind::Newline)?;
        let length = self.text[code.range()].trim_end().len();
        Some(Span { end: code.start + length as u32, ..code })
    }

    /// Code through the token that `is_last` picks by the depth of brackets after it.
    fn balanced(&mut self, is_last: impl Fn(Token, usize) -> bool) -> Option<Span> {
        let (start, rust) = (self.at, self.spec.options.language() == Language::Rust);
        let mut open: Vec<Token> = Vec::new();
        let mut resume = self.text.len();
        for token in self.tokens() {
            let after = &self.text[token.end..];
            match token.kind {
                _ if self.is_runaway(token) => return self.give_up(token.unclosed(), token.end),
                Kind::Punct(b'{') => open.push(token),
                Kind::Punct(b'(' | b'[') if rust => open.push(token),
                Kind::Punct(b'<') if !rust && after.starts_with('%') => open.push(token),
                Kind::Punct(b'}') => drop(open.pop()),
                Kind::Punct(b')' | b']') if rust => drop(open.pop()),
                Kind::Punct(b'%') if !rust && after.starts_with('>') => drop(open.pop()),
                Kind::Newline if !open.is_empty() && after.starts_with("%%") => {
                    resume = token.end;
                    break;
                }
                _ => {}
            }
            if is_last(token, open.len()) {
                self.at = token.end;
                return Some(self.since(start));
            }
        }
        let Some(first) = open.first() else {
            self.at = resume;
            return Some(self.since(start));
        };
        let error = Diagnostic::error(format!("this `{}` is never closed", first.text(self.text)));
        self.give_up(error.at(first.span()), resume)
    }

    /// Whether running `code` does nothing.
    pub fn is_idle(&self, code: Span) -> bool {
        let mut depth = 0_isize;
        let mut tokens = Tokens::new(&self.text[code.range()], 0, self.spec.options.language());
        let idle = tokens.all(|token| {
            depth += isize::from(token.kind == Kind::Punct(b'{'));
            depth -= isize::from(token.kind == Kind::Punct(b'}'));
            token.is_trivia() || matches!(token.kind, Kind::Punct(b'{' | b'}' | b';'))
        });
        idle && depth == 0
    }
}
