# unput has no limit, in a string or in the caller's memory, and input stops at a string's end.
cat > scan.l <<'EOF'
%option noyywrap
%%
"*"     { long i; for (i = 0; i < 100000; i++) unput('x'); }
x+y?    printf("%d ", (int) yyleng);
"<"     { int c, count = 0; while ((c = input()) != 0) count++; printf("%s and %d ", yytext, count); }
%%
int main(void)
{
    char text[] = "*y*<ab\0";
    YY_BUFFER_STATE buffer = yy_scan_buffer(text, sizeof text);
    printf("=%d\n", yylex());
    yy_delete_buffer(buffer);
    yy_scan_string("*");
    printf("=%d\n", yylex());
    return yylex_destroy();
}
EOF
flex scan.l
cc -o scan lex.yy.c
./scan
