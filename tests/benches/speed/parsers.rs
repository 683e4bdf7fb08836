//! Generated parsers against Bison's, on tokens that are already in memory.

use crate::bench::Bench;
use crate::{specs, tokens};

pub fn speed(bench: &mut Bench) {
    let statements = bench.sandbox.read("statements.y");
    let pure = statements
        .replace("int yylex(void);", "int yylex(YYSTYPE *, YYLTYPE *);")
        .replace("void yyerror(const char *);", "void yyerror(YYLTYPE *, const char *);");
    bench.sandbox.write("pure-statements.y", format!("%define api.pure full\n%locations\n{pure}"));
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
    ] {
        let builds = ["ryacc", "$BISON"]
            .map(|tool| format!("{tool} -o parser.c {spec} && {compile} -O2 -w parser.c"));
        let times = bench.race(&builds, input);
        bench.speedup(&format!("parse {spec}"), times[0], ("Bison", times[1]), target);
    }
}
