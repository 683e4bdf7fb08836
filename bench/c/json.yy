/* JSON in modern C++: whole tokens, locations, and values that own strings. */
%language "c++"
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define parse.error detailed
%locations
%code requires {
#include <string>
struct member {
    std::string key;
    unsigned long value;
};
}
%code {
extern "C" {
int yylex(void);
unsigned long yylval, checksum;
}
namespace yy { static parser::symbol_type yylex(); }
#define NODE(kind, a, b) ((a) * 31 + (b) + (kind))
}
%token <std::string> STRING 300
%token <unsigned long> NUMBER 301 WORD 302
%nterm <unsigned long> value members elements
%nterm <member> member
%%
text:     value                         { checksum = $1 + @1.end.column; } ;
value:    NUMBER | WORD
        | STRING                        { $$ = $1.size(); }
        | '{' '}'                       { $$ = 1; }
        | '[' ']'                       { $$ = 2; }
        | '{' members '}'               { $$ = NODE(3, $2, 0); }
        | '[' elements ']'              { $$ = NODE(4, $2, 0); } ;
members:  member                        { member pair = $1; $$ = pair.value + pair.key[0]; }
        | members ',' member            { member pair = $3; $$ = NODE(5, $1, pair.value + pair.key[0]); } ;
member:   STRING ':' value              { $$ = member{$1, $3}; } ;
elements: value | elements ',' value    { $$ = NODE(7, $1, $3); } ;
%%
yy::parser::symbol_type yy::yylex() {
    int code = ::yylex();
    location place(nullptr, 1, static_cast<int>(yylval));
    switch (code) {
    case parser::token::STRING: return parser::make_STRING(std::string("some text", 1 + yylval % 8), place);
    case parser::token::NUMBER: return parser::make_NUMBER(yylval, place);
    case parser::token::WORD: return parser::make_WORD(yylval, place);
    default: return parser::symbol_type(code, place);
    }
}

void yy::parser::error(const location &place, const std::string &message) {
    std::cerr << place << ": " << message << '\n';
}

extern "C" int yyparse(void) { return yy::parser().parse(); }
