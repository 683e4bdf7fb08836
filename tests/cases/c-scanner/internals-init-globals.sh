# yy_init_globals forgets a scan that was abandoned, and a spec can write a yyless of its own.
cat > scan.l <<'EOF'
%option noyywrap yylineno stack
%x INNER
%{
#define KEEP(n) do { \
        YY_LESS_LINENO(n); \
        *yy_cp = yy_hold_char; \
        YY_RESTORE_YY_MORE_OFFSET \
        yy_cp = yy_bp + (n) - YY_MORE_ADJ; \
        YY_DO_BEFORE_ACTION; \
    } while (0)
%}
%%
"("\n*      { KEEP(2); printf("line %d\n", yylineno); yy_push_state(INNER); return 1; }
[a-z]+      printf("%s in %d, line %d\n", yytext, YY_START, yylineno);
%%
int main(void)
{
    yy_scan_string("(\n\n\nlost");
    yylex();
    yy_init_globals();
    printf("buffer %d\n", YY_CURRENT_BUFFER != NULL);
    yy_scan_string("fresh");
    return yylex();
}
EOF
flex scan.l
cc -o scan lex.yy.c
./scan
