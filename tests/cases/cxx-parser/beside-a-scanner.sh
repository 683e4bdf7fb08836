# The header follows a reentrant scanner's macros, in C++98 without exceptions or RTTI. A
# YYLLOC_DEFAULT from an included file sees every reduction.
cat > rules.h <<'EOG'
#define YYLLOC_DEFAULT(Current, Rhs, N) \
    do { std::cout << (N); (Current) = (N) ? (Rhs)[1].location + YYRHSLOC(Rhs, N) : YYRHSLOC(Rhs, 0); } while (0)
EOG
cat > g.yy <<'EOG'
%require "3.2"
%language "c++"
%header
%define api.prefix {calc}
%define api.value.type variant
%define parse.assert
%locations
%param {void *scanner}
%code provides { int calclex(calc::parser::value_type *, calc::location *, void *); }
%code {
#include "rules.h"
}
%token <std::string> WORD
%nterm <std::string> words word
%%
s     : words                { std::cout << " " << $1 << " at " << @$ << "\n"; } ;
words : word | words word    { $$ = $2 + $1; } ;
word  : WORD ;
%%
void calc::parser::error(const location &at, const std::string &message) { std::cout << " " << at << ": " << message << "\n"; }
EOG
cat > s.ll <<'EOG'
%option reentrant noyywrap nounput noinput prefix="calc"
%{
#include "g.hh"
#define YY_DECL int calclex(calc::parser::value_type *yylval, calc::location *yylloc, void *yyscanner)
#define YY_USER_ACTION yylloc->step(); yylloc->columns(yyleng);
%}
%%
[a-z]+  { yylval->build<std::string>(yytext); return calc::parser::token::WORD; }
" "
.       return calc::parser::token::CALCUNDEF;
%%
int main(int, char **argv)
{
    yyscan_t scanner;
    yylex_init(&scanner);
    yy_scan_string(argv[1], scanner);
    int result = calc::parser(scanner).parse();
    yylex_destroy(scanner);
    return result;
}
EOG
bison -o g.cc g.yy
flex -o s.cc s.ll
c++ -std=c++98 -pedantic -Wall -Wextra -Werror -fno-exceptions -fno-rtti -o g g.cc s.cc
./g 'one two'
./g 'one ?' || echo "status $?"
