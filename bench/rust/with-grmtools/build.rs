use cfgrammar::yacc::YaccKind;
use lrpar::RecoveryKind;

fn main() {
    lrlex::CTLexerBuilder::new()
        .lrpar_config(|parser| {
            let parser = parser.yacckind(YaccKind::Grmtools).recoverer(RecoveryKind::None);
            parser.grammar_in_src_dir("json.y").unwrap()
        })
        .lexer_in_src_dir("json.l")
        .unwrap()
        .build()
        .unwrap();
}
