//! The place in a text. Lines and columns are counted only when asked for, each time from where
//! they were last known, so a scanner that never asks pays nothing.

use super::Text;
use crate::{LineCol, Span};
use core::cell::Cell;

/// Offsets are into the text at hand, which for a stream is a window on the input.
pub struct Cursor {
    pub start: usize,
    pub end: usize,
    /// How much of the token `yymore` carried over; the automaton started after that.
    pub kept: usize,
    pub at_line_start: bool,
    more: bool,
    /// The window's offset in the input.
    base: usize,
    /// An offset and its line.
    line: Cell<(usize, usize)>,
    /// An offset up to `start`, and its column.
    column: Cell<(usize, usize)>,
}

impl Cursor {
    pub(super) fn new() -> Self {
        let origin = || Cell::new((0, 1));
        Cursor {
            start: 0,
            end: 0,
            kept: 0,
            at_line_start: true,
            more: false,
            base: 0,
            line: origin(),
            column: origin(),
        }
    }

    #[inline(always)]
    pub fn text<'text, T: Text + ?Sized>(&self, text: &'text T) -> &'text T {
        text.slice(self.start, self.end)
    }

    #[inline(always)]
    pub fn span(&self) -> Span {
        Span::new(self.base + self.start, self.base + self.end)
    }

    /// Begins a token in a scanner that uses `yymore`.
    #[inline]
    pub fn begin_or_extend(&mut self) {
        if !core::mem::take(&mut self.more) {
            self.start = self.end;
        }
        self.kept = self.end - self.start;
    }

    #[inline]
    pub fn more(&mut self) {
        self.more = true;
    }

    /// `yyless`: keeps at most `length` bytes, in whole units.
    #[inline]
    pub fn less<T: Text + ?Sized>(&mut self, length: usize, text: &T) {
        self.end = text.boundary(self.end.min(self.start.saturating_add(length))).max(self.start);
    }

    /// An empty token changes nothing.
    #[inline]
    pub(super) fn ends_line(&self, bytes: &[u8]) -> bool {
        if self.end > self.start {
            bytes.get(self.end - 1) == Some(&b'\n')
        } else {
            self.at_line_start
        }
    }

    pub(super) fn take_unit<T: Text + ?Sized>(&mut self, text: &T) -> Option<T::Unit> {
        let (unit, length) = text.unit(self.end)?;
        self.end += length;
        self.at_line_start = self.ends_line(text.bytes());
        Some(unit)
    }

    /// `yylineno`: the line at the end of the token.
    pub fn line_number(&self, bytes: &[u8]) -> usize {
        self.line_at(self.end, bytes)
    }

    pub fn set_line_number(&self, line: usize) {
        self.line.set((self.end, line));
    }

    fn line_at(&self, offset: usize, bytes: &[u8]) -> usize {
        let (known, line) = self.line.get();
        let line = if known <= offset {
            line.saturating_add(newlines(bytes.slice(known, offset)))
        } else {
            line.saturating_sub(newlines(bytes.slice(offset, known)))
        };
        self.line.set((offset, line));
        line
    }

    pub(super) fn line_col_of_start(&self, bytes: &[u8]) -> LineCol {
        let (known, column) = self.column.get();
        let column = column_after(column, bytes.slice(known, self.start));
        self.column.set((self.start, column));
        LineCol { line: self.line_at(self.start, bytes), column }
    }

    pub(super) fn line_col_of_end(&self, bytes: &[u8]) -> LineCol {
        let column = column_after(self.line_col_of_start(bytes).column, self.text(bytes));
        LineCol { line: self.line_at(self.end, bytes), column }
    }
}

/// What a stream does to its window.
#[cfg(feature = "std")]
impl Cursor {
    /// Forgets the text before the token, and returns how long that is.
    pub(super) fn rebase(&mut self, bytes: &[u8]) -> usize {
        let dropped = self.start;
        if dropped > 0 {
            let LineCol { line, column } = self.line_col_of_start(bytes);
            (self.line, self.column) = (Cell::new((0, line)), Cell::new((0, column)));
            (self.base, self.start, self.end) = (self.base + dropped, 0, self.end - dropped);
        }
        dropped
    }

    /// Accounts for `length` bytes after an empty token that are left out of the window.
    pub(super) fn pass_over(&mut self, length: usize, bytes: &[u8]) {
        self.column.set((self.start, self.line_col_of_start(bytes).column + length));
        self.base += length;
        self.at_line_start = false;
    }

    /// Accounts for `pushed`, which goes in after the token, so that the input that follows keeps
    /// its offset, line and, where that can be, column.
    pub(super) fn push_back(&mut self, pushed: &[u8], bytes: &[u8]) {
        let LineCol { line, column } = self.line_col_of_start(bytes);
        self.line.set((self.start, line.saturating_sub(newlines(pushed))));
        self.column.set((self.start, column.saturating_sub(characters(pushed)).max(1)));
        self.base = self.base.saturating_sub(pushed.len());
    }

    /// Whether the token's text will be wanted again.
    pub(super) fn wants_more(&self) -> bool {
        self.more
    }
}

fn newlines(bytes: &[u8]) -> usize {
    memchr::memchr_iter(b'\n', bytes).count()
}

fn characters(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| byte & 0xC0 != 0x80).count()
}

fn column_after(column: usize, bytes: &[u8]) -> usize {
    match memchr::memrchr(b'\n', bytes) {
        Some(newline) => 1 + characters(&bytes[newline + 1..]),
        None => column + characters(bytes),
    }
}
