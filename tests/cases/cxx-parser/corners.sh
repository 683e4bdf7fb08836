# Types, parameters and actions that a plain substitution of their text would get wrong.
cat > g.yy <<'EOG'
%skeleton "lalr1.cc"
%glr-parser
%expect-rr 1
%define api.namespace {::outer::inner}
%define api.value.type variant
%define api.token.constructor
%define parse.assert
%define parse.error verbose
%locations
%parse-param {int (*twice)(int)} {const char *words[]} {std::unique_ptr<int> offset}
%code requires {
#include <map>
#include <memory>
typedef int number;
#define SHOW(value) std::cout << ' ' << (value)
}
%code { namespace outer { namespace inner { static parser::symbol_type yylex(); } } }
%token <int> NUM
%token <number> FAR 2000000000
%token <std::unique_ptr<int>> OWNED
%nterm <std::unique_ptr<int>> owner
%nterm <std::map<int, int>> table
%nterm <int> sum product factor
%%
s       : owner                     { SHOW(*$1 + *offset); }
        | 't' table                 { SHOW($2.size()); for (auto &pair : $2) SHOW(pair.second); }
        | 'm' { $<std::string>$ = words[1]; } 'm'  { SHOW($<std::string>2); }
        | 'l' FAR                   { [this] { error(@2, std::to_string($2)); }(); }
        | 'g' NUM NUM               { goto shared; }
        | 'h' NUM                   { shared: SHOW(yylhs.location); }
        | '=' sum                   { SHOW($2); }
        | 'c' one | 'c' other
        | error                     { SHOW(yynerrs_); SHOW(yyla.name()); yyclearin; YYACCEPT; } ;
owner   : OWNED ;
table   : %empty { } | table NUM    { $$.swap($1); $$[$2] = twice($2); } ;
one     : %empty                    { SHOW("one"); } ;
other   : %empty                    { SHOW("other"); } ;
sum     : product | sum '+' product { $$ = $1 + $3; } ;
product : factor | product '*' factor { $$ = $1 * $3; } ;
factor  : NUM | '(' sum ')'         { $$ = $2; } ;
%%
using outer::inner::parser;
static const char *in;
static parser::location_type at;
parser::symbol_type outer::inner::yylex()
{
    char c = *in ? *in++ : 0;
    at.step();
    at += 1;
    if (c == 'o')
        return parser::make_OWNED(std::unique_ptr<int>(new int(40)), at);
    if (c == 'f')
        return parser::make_FAR(parser::by_kind(parser::token::FAR).kind(), at);
    return c >= '0' && c <= '9' ? parser::make_NUM(c - '0', at) : parser::symbol_type(c, at);
}
void parser::error(const location_type &where, const std::string &message) { SHOW(where), SHOW(message); }
int main(int argc, char **argv)
{
    const char *words[] = {"first", "a word that is too long to lie inside its string"};
    parser p([](int n) { return 2 * n; }, words, std::unique_ptr<int>(new int(2)));
    for (int i = 1; i < argc; i++) {
        std::cout << (in = argv[i]) << ":";
        at.initialize();
        int result = p.parse();
        std::cout << " => " << result << "\n";
    }
    std::string a = "a", b = "b", again = "a";
    using outer::inner::position;
    std::cout << parser::location_type(position(&a, 1, 2), position(&b, 3, 5)) << " "
              << (position(&a) == position(&again)) << (position(&a) != position(&b)) << (at == at + 1) << "\n";
}
EOG
bison -Wnone -o g.cc g.yy
c++ -std=c++11 -pedantic -Wall -Wextra -Werror -o g g.cc
./g o t132 mm lf g12 h1 '=1+2*(3+4)' c '=1+?'
