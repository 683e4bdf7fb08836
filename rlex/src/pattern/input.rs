//! The text of a rule, with the definitions that it is in the middle of.

use ryacc_common::source::Span;

/// A stretch of the spec that is being read.
#[derive(Clone, Copy)]
struct Frame {
    at: usize,
    body: Span,
    /// The `{NAME}` that led here.
    reference: Span,
    /// Whether reading runs on into the frame below, as if the text had been pasted there.
    bare: bool,
}

pub(super) struct Input<'a> {
    text: &'a str,
    top: Frame,
    /// The rule's own frame is first.
    below: Vec<Frame>,
}

impl<'a> Input<'a> {
    pub fn new(text: &'a str, at: usize) -> Self {
        let top =
            Frame { at, body: Span::new(at, text.len()), reference: Span::default(), bare: false };
        Self { text, top, below: Vec::new() }
    }

    /// What is left of the current frame.
    pub fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.top.at..self.top.body.end as usize]
    }

    pub fn peek(&self) -> Option<u8> {
        self.rest().first().copied()
    }

    /// The next character, unless only part of one is left.
    pub fn peek_char(&self) -> Option<char> {
        self.text.get(self.top.at..self.top.body.end as usize)?.chars().next()
    }

    pub fn advance(&mut self, bytes: usize) {
        self.top.at += bytes;
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text.as_bytes());
        self.advance(if found { text.len() } else { 0 });
        found
    }

    /// Takes up to `most` wanted bytes, which must be ASCII.
    pub fn take(&mut self, most: usize, wanted: impl Fn(u8) -> bool) -> &'a str {
        let length = self.rest().iter().take(most).take_while(|&&byte| wanted(byte)).count();
        let taken = self.text.get(self.top.at..self.top.at + length).unwrap_or_default();
        self.advance(length);
        taken
    }

    /// Moves past the next `closer`, if the frame has one.
    pub fn skip_through(&mut self, closer: &str) -> bool {
        let found = memchr::memmem::find(self.rest(), closer.as_bytes());
        found.map(|offset| self.advance(offset + closer.len())).is_some()
    }

    pub fn at(&self) -> usize {
        self.top.at
    }

    pub fn since(&self, start: usize) -> Span {
        Span::new(start, self.top.at)
    }

    /// How far the rule's own text has been read.
    pub fn at_in_rule(&self) -> usize {
        self.below.first().unwrap_or(&self.top).at
    }

    /// How many definitions are open.
    pub fn depth(&self) -> usize {
        self.below.len()
    }

    /// The `{NAME}` in the rule's own text that is being expanded.
    pub fn outermost_reference(&self) -> Option<Span> {
        (!self.below.is_empty()).then(|| self.below.get(1).unwrap_or(&self.top).reference)
    }

    pub fn is_inside(&self, body: Span) -> bool {
        self.top.body == body || self.below.iter().any(|frame| frame.body == body)
    }

    pub fn enter(&mut self, body: Span, reference: Span, bare: bool) {
        let frame = Frame { at: body.start as usize, body, reference, bare };
        self.below.push(std::mem::replace(&mut self.top, frame));
    }

    /// Goes back to where the current definition was used.
    pub fn leave(&mut self) {
        self.top = self.below.pop().expect("a definition is open");
    }

    pub fn leave_finished_bare_frames(&mut self) {
        while self.top.bare && self.peek().is_none() {
            self.leave();
        }
    }

    /// Whether white space comes next, looking past the ends of bare definitions.
    pub fn sees_pattern_end(&self) -> bool {
        let mut frames = std::iter::once(&self.top).chain(self.below.iter().rev());
        let frame = frames.find(|frame| !frame.bare || frame.at < frame.body.end as usize);
        frame.is_some_and(|frame| {
            let next = self.text.as_bytes()[..frame.body.end as usize].get(frame.at);
            matches!(next, Some(b' ' | b'\t' | b'\n'))
        })
    }
}
