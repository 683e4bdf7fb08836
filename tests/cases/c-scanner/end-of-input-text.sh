# In an <<EOF>> action yytext is empty, or what yymore kept of a string; yyless(0) and unput work.
cat > scan.l <<'EOF'
%option noyywrap yylineno
%x AGAIN LAST
%%
m               yymore();
<INITIAL><<EOF>> { printf("[%s] %d", yytext, (int) yyleng); if (*yytext) return 0; yyless(0); BEGIN AGAIN; }
<AGAIN><<EOF>>  { if (!yyin) return 0; unput('\n'); unput('!'); BEGIN LAST; }
<LAST>!\n       printf(" pushed, line %d", yylineno);
%%
int main(int argc, char **argv)
{
    if (argc > 1)
        yy_scan_string(argv[1]);
    yylex();
    putchar('\n');
    return 0;
}
EOF
flex scan.l
cc -o scan lex.yy.c
printf ab | ./scan
./scan ab
./scan amm
