# With its last buffer gone, a scanner goes back to yyin; input and unput may come before yylex.
cat > scan.l <<'EOF'
%option noyywrap
%%
^[a-z]+ printf("first(%s)", yytext);
<<EOF>> { yypop_buffer_state(); return 0; }
%%
int main(void)
{
    int c = input();
    unput(c);
    unput('>');
    yylex();
    yyin = fopen("more", "r");
    yylex();
    yyrestart(NULL);
    return yylex();
}
EOF
flex scan.l
cc -o scan lex.yy.c
echo cd > more
echo ab | ./scan
