//! How a scanner makes locations of the user's own type.

use super::Cursor;
use crate::{LineCol, Location, Span};

/// What a scanner needs of the type that `%option location-type` names.
///
/// Each input has an *origin*, a value of this type that holds what all its tokens share, such as
/// the file. It is the `Default`, unless `Scanner::with_origin` or `yypush_buffer_state` gives one.
///
/// ```
/// use ryacc_runtime::{Extent, Locate, Location};
///
/// #[derive(Clone, Copy, Default)]
/// struct Place {
///     file: usize,
///     line: usize,
/// }
///
/// impl Location for Place {
///     fn through(&self, _: &Self) -> Self { *self }
///     fn after(&self) -> Self { *self }
/// }
///
/// impl Locate for Place {
///     fn locate(&self, token: &Extent<'_>) -> Self {
///         Place { file: self.file, line: token.start().line }
///     }
/// }
/// ```
pub trait Locate: Location {
    /// The location of `token` in the input whose origin is `self`.
    #[must_use]
    fn locate(&self, token: &Extent<'_>) -> Self;
}

impl Locate for Span {
    #[inline(always)]
    fn locate(&self, token: &Extent<'_>) -> Span {
        token.span()
    }
}

impl Locate for () {
    fn locate(&self, _: &Extent<'_>) {}
}

/// Where a token is in its input. Lines and columns cost time only if they are asked for, and
/// then once for each byte of the input.
///
/// ```
/// fn describe(token: &ryacc_runtime::Extent<'_>) -> String {
///     format!("{} to {} (bytes {})", token.start(), token.end(), token.span())
/// }
/// ```
#[derive(Clone, Copy)]
pub struct Extent<'scanner> {
    cursor: &'scanner Cursor,
    bytes: &'scanner [u8],
}

impl<'scanner> Extent<'scanner> {
    #[inline(always)]
    pub(super) fn new(cursor: &'scanner Cursor, bytes: &'scanner [u8]) -> Self {
        Extent { cursor, bytes }
    }

    /// The token's bytes.
    #[inline(always)]
    pub fn span(&self) -> Span {
        self.cursor.span()
    }

    /// The place of the token's first character.
    pub fn start(&self) -> LineCol {
        self.cursor.line_col_of_start(self.bytes)
    }

    /// The place just past the token's last character.
    pub fn end(&self) -> LineCol {
        self.cursor.line_col_of_end(self.bytes)
    }
}

impl core::fmt::Debug for Extent<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_tuple("Extent").field(&self.span()).finish()
    }
}
