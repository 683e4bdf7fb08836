# Neighbouring actions that only return still see a header's hooks, macros, variables and an empty YY_BREAK.
cat > hooks.h <<'EOF'
#define YY_USER_ACTION { static int own; printf("[%d,%d]", yy_act, ++own); } if (yyleng > 2) break; else
#define YY_BREAK
EOF
cat > s.l <<'EOF'
%option noyywrap nounput noinput yylineno
%{
#include "hooks.h"
#define VALUE 10
static int count = 100;
%}
%%
"!"     count++;
"+"     return '+';
"-"     |
"--"+   { return (int) '-'; }
\n      return VALUE;
"?"     return count;
%{
#undef VALUE
#define VALUE 20
%}
"*"     return VALUE;
a/b     return 30;
b       return -1;
.       { break; }
%%
int main(void)
{
    int token;
    while ((token = yylex()) != 0)
        printf("%s=%d:%d ", *yytext == '\n' ? "nl" : yytext, token, yylineno);
    puts("");
    return 0;
}
EOF
flex s.l
cc -o s lex.yy.c
printf '+--+----+-\n?!?*ab a*' | ./s
