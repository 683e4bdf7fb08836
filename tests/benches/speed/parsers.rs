//! Generated parsers against Bison's, on tokens that are already in memory.

use crate::bench::Bench;
use crate::{specs, tokens};

const CXX: &str = "cc -O2 -c parse-main.c && c++ parse-main.o -x c++";

/// `statements.y` as a C++ parser with variants, behind the C parser's interface.
fn with_variants(statements: &str) -> String {
    let declarations = "%language \"c++\"
%define api.value.type variant
%type <unsigned long> statements statement expression assignment choice either both bit_or bit_xor
  bit_and equality relation shift sum product unary postfix arguments primary NAME NUMBER";
    let functions = r#"extern "C" { int yylex(void); unsigned long yylval; extern unsigned long checksum; }
static int yylex(yy::parser::value_type *value) {
    int code = yylex();
    if (code == yy::parser::token::NAME || code == yy::parser::token::NUMBER)
        value->emplace<unsigned long>(yylval);
    return code;
}
void yy::parser::error(const std::string &message) { std::cerr << message << '\n'; }
extern "C" int yyparse(void) { return yy::parser().parse(); }"#;
    statements
        .replace("%define api.value.type {unsigned long}", declarations)
        .replace("int yylex(void);", functions)
}

pub fn speed(bench: &mut Bench) {
    let statements = bench.sandbox.read("statements.y");
    let pure = statements
        .replace("int yylex(void);", "int yylex(YYSTYPE *, YYLTYPE *);")
        .replace("void yyerror(const char *);", "void yyerror(YYLTYPE *, const char *);");
    bench.sandbox.write("pure-statements.y", format!("%define api.pure full\n%locations\n{pure}"));
    bench.sandbox.write("statements.yy", with_variants(&statements));
    bench.sandbox.write("sql-like.y", specs::sql_like(specs::LARGE_GRAMMAR));
    for (name, codes) in
        [("statements", tokens::statements()), ("json", tokens::json()), ("sql", tokens::sql())]
    {
        bench.sandbox.write(
            &format!("{name}-tokens"),
            Vec::from_iter(codes.into_iter().flat_map(u16::to_ne_bytes)),
        );
    }
    for (spec, compile, input, target) in [
        ("statements.y", "cc parse-main.c", "statements-tokens", 4.0),
        ("pure-statements.y", "cc -DPURE parse-main.c", "statements-tokens", 2.0),
        ("json.y", "cc parse-main.c", "json-tokens", 3.0),
        ("sql-like.y", "cc parse-main.c", "sql-tokens", 1.5),
        ("statements.yy", CXX, "statements-tokens", 2.0),
        ("json.yy", CXX, "json-tokens", 2.0),
    ] {
        let builds = ["ryacc", "$BISON"]
            .map(|tool| format!("{tool} -o parser.c {spec} && {compile} -O2 -w parser.c"));
        let times = bench.race(&builds, input);
        bench.speedup(&format!("parse {spec}"), times[0], ("Bison", times[1]), target);
    }
}
