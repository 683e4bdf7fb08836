# %option stdinit sets yyin and yyout before the first call of yylex.
cat > scan.l <<'EOF'
%option noyywrap stdinit
%%
%%
int main(void)
{
    printf("%d %d\n", yyin == stdin, yyout == stdout);
    yylex_destroy();
    printf("%d %d\n", yyin == stdin, yyout == stdout);
    return 0;
}
EOF
flex scan.l
cc -o scan lex.yy.c
./scan
