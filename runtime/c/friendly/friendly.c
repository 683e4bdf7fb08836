@# All that words a syntax error, for C and C++. It is C89, includes nothing and allocates nothing.
@# runtime/src/parser/explain does the same for Rust, and a test holds the two to the same words.
@if !in_class
@token_text_declaration@
@end

@place_macros@
@if has_words
@spelling@
@end
@if explains

@trial@

@explain@

@sentence@
@end
@if notes_tokens

@history@
@end
