# -d reports each match, the default rule, the end of a buffer and the end of the input.
cat > scan.l <<'EOF'
%option noyywrap
%x OTHER
%%
ab+c            ;
if|else|while   ;
[d-l]+          ;
m               yymore();
x/y             ;
X+/Y+Z          ;
q               |
r               BEGIN OTHER;
<OTHER>\n       ;
%%
int main(void)
{
#ifdef __cplusplus
    yyFlexLexer lexer;
    lexer.set_debug(1);
    return lexer.yylex();
#else
    return yylex();
#endif
}
EOF
flex -d scan.l
cc -o scan lex.yy.c
printf 'abbcabxy\000if,fed,mmdXXYZq\n' | ./scan 2>&1 > /dev/null
flex -+ -d scan.l
c++ -o scan lex.yy.cc
printf 'abc?r' | ./scan 2>&1 > /dev/null | grep -v 'end of buffer'
