# A scanner can include its own header, as it does by way of a parser's.
cat > scan.l <<'EOF'
%option reentrant noyywrap prefix="own" header-file="own.h" extra-type="long" nounput noinput
%{
#include "own.h"
%}
%%
[a-z]+  printf("%s %ld", yytext, yyextra);
%%
int main(void)
{
    yyscan_t scanner;
    yylex_init_extra(7, &scanner);
    yylex(scanner);
    return ownlex_destroy(scanner);
}
EOF
flex scan.l
cc -Wall -Werror -o scan lex.own.c
echo word | ./scan
