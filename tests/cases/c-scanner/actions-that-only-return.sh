# Neighbouring actions that only return still see hooks, macros, variables and an empty YY_BREAK.
cat > s.l <<'EOF'
%option noyywrap nounput noinput yylineno
%{
#define YY_USER_ACTION printf("[%d]", yy_act);
#define YY_BREAK
#define VALUE 10
static int count = 100;
%}
%%
"!"     count++;
"+"     return '+';
"-"     |
"--"    { return (int) '-'; }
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
printf '+---\n?!?*ab a*' | ./s
