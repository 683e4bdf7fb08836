//! The corners of the spec's syntax, each shown by the tokens that it gives.

use rlex::ids::ConditionId;
use rlex::interpret;
use rlex::spec::Body;

use crate::scanner_of;

/// `input` with what the spec's own rules match in angle brackets.
#[track_caller]
fn marked(spec: &str, input: impl AsRef<[u8]>) -> String {
    let scanner = scanner_of(spec);
    let mark = |token: interpret::Token<'_>| {
        let text = String::from_utf8_lossy(token.text);
        if token.rule == scanner.spec.default_rule() {
            text.into_owned()
        } else {
            format!("<{text}>")
        }
    };
    interpret::tokens(&scanner.automaton, ConditionId::INITIAL, input.as_ref()).map(mark).collect()
}

#[track_caller]
fn check(declarations: &str, pattern: &str, expected: &str) {
    let spec = format!("{declarations}\n%%\n{pattern} ;\n");
    assert_eq!(marked(&spec, expected.replace(['<', '>'], "")), expected, "{spec}");
}

#[test]
fn some_definitions_go_in_without_parentheses_as_in_flex() {
    check("D a|b", "x{D}+", "<xab> b");
    check("D a|\\$", "x{D}+", "<xa>a <$$>");
    check("D ^a|b", "{D}c", "<a>c\n<bc> bc");
    check("D b|c", "a/x{D}", "<a>xb axc <a>c");
    check("D b|c", "a/x{D}y", "<a>xcy acy");
    check("%option lex-compat\nD a/b", "{D}c", "<a>bc ab");
}

#[test]
fn a_definition_may_end_in_a_comment_or_an_escaped_blank() {
    check("D a /* the letter */", "{D}+", "<aa> ");
    check("D a\\ ", "{D}+", "<a a >a");
}

#[test]
fn classes_subtract_and_join_from_the_left() {
    check("", "[a-e]{-}[b-d]{+}[c]+", "<a>b<c>d<e>");
    check("", "[^a]{+}[c]{-}[b]+", "a<xc>b");
    check("%option caseless", "[a-z]{-}[A]+", "aA<bB>");
}

#[test]
fn a_range_folds_only_between_letters_of_one_case() {
    check("%option caseless", "[b-c]+", "<bC>d");
    check("%option caseless", "[@-C]+", "<@AC>a");
}

#[test]
fn free_spacing_spans_lines_and_comments_are_dropped() {
    check("D b c", "(?x: a /* one */ {D}\n | \"d e\" [ ] )+", "<abcd e >");
    check("", "(?# alone )\na(?# two\nlines)b", "<ab>");
}

#[test]
fn counts_may_be_zero() {
    check("", "ab{0}c{0,}", "<a>b <acc>");
}

#[test]
fn unicode_patterns_match_whole_characters() {
    check("%option unicode", "é+", "<éé>e");
    check("%option unicode", "[^a].", "a<語😀>");
    check("%option unicode", "\\p{Greek}+|\\P{L}\\pN", "<αΩ>a<-٣>");
    check("%option unicode", "[\\p{Lu}_]{-}[Ä]+", "<É_>Ää");
    check("%option unicode", "\\u{1F600}\\u00e9\\xe9", "<😀éé>");
    check("%option unicode caseless", "straße|[σ]+", "<STRAẞE> <Σςσ>");
    check("", "(?u:.)b", "<語b>");
    assert_eq!(marked("%%\né+ ;\n", b"\xC3\xA9\xA9"), "<é\u{FFFD}>");
}

#[test]
fn only_the_documented_pattern_matches_invalid_utf8() {
    let input = b"\xC3\xA9\xE2\x82a\xED\xA0\x80";
    assert_eq!(marked("%option unicode\n%%\n. ;\n", input), "<é>??<a>???".replace('?', "\u{FFFD}"));
    let invalid = "%option unicode\n%%\n(?-u:[\\x80-\\xff]) ;\n";
    assert_eq!(marked(invalid, input), "é??a???".replace('?', "<\u{FFFD}>"));
}

#[test]
fn conditions_may_stand_apart_from_their_scope_or_pattern() {
    let spec = "%x S\n%%\n<S>\n{\n a ;\n <INITIAL> {\n  b ;\n } // inner\n}\n<S,\n INITIAL>\nc ;\n";
    assert_eq!(marked(spec, "abc"), "a<b><c>");
}

#[test]
fn code_ends_where_a_compiler_would_end_it() {
    let spec = scanner_of(
        "%{\n/*\n%}\n*/\n#error don't\n%}\n  /* open\nstill a comment */\n%%\n\
         a  { // }\n  b(); }\nc  %{ d(\"%}\");\n%}\ne  { /* idle */ ; }\n",
    )
    .spec;
    let texts: Vec<_> = spec.snippets().map(|snippet| snippet.text.trim()).collect();
    assert_eq!(
        texts,
        [
            "/*\n%}\n*/\n#error don't",
            "/* open\nstill a comment */",
            "{ // }\n  b(); }",
            "d(\"%}\");"
        ]
    );
    assert!(matches!(spec.actions.get(2).unwrap().body, Body::Empty));
}

#[test]
fn before_the_first_rule_the_lines_of_a_block_s_marks_hold_code_too() {
    let spec = scanner_of("%%\n%{ one();\n%} two();\n  three();\na ;\n").spec;
    let texts: Vec<_> = spec.entry.iter().map(|snippet| snippet.text.trim()).collect();
    assert_eq!((texts, spec.rules.len()), (vec!["one();", "two();\n  three();"], 2));
}

#[test]
fn an_unqualified_eof_rule_serves_the_conditions_that_have_none_yet() {
    let spec = scanner_of("%x A B\n%%\n<A><<EOF>> a();\nx |\n<<EOF>> b();\n").spec;
    let actions: Vec<_> = spec.conditions.iter().map(|it| it.eof.unwrap().index()).collect();
    assert_eq!((actions, spec.rules.len()), (vec![1, 0, 1], 2));
}

#[test]
fn a_spec_means_the_same_however_it_was_saved() {
    let spec = "D [a-z]\n\x0C\n%%\n{D}+\t{ é(); } \n\x0C\n";
    let utf16: Vec<u8> =
        format!("\u{FEFF}{spec}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let others =
        [spec.replace('\n', "\r\n"), format!("\u{FEFF}{spec}"), spec.trim_end().to_owned()];
    for saved in others.map(String::into_bytes).into_iter().chain([utf16]) {
        let (scanner, messages) = crate::analyse(saved);
        let spec = scanner.unwrap().spec;
        let texts: Vec<_> = spec.snippets().map(|snippet| snippet.text.as_str()).collect();
        assert_eq!((texts, spec.rules.len(), messages.as_str()), (vec!["{ é(); }"], 2, ""));
    }
}
