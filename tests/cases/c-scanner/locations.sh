# %option locations keeps yylloc through yyless, yymore, unput and input, in every kind of scanner.
cat > scan.l <<'EOF'
%option noyywrap locations unicode
%{
typedef int YYSTYPE;
typedef struct { int first_line, first_column, last_line, last_column; } YYLTYPE;
#ifdef BRIDGE
#define PLACE (*yylloc)
#else
static YYLTYPE yylloc;
#define PLACE yylloc
#endif
#define SHOW printf("%d.%d-%d.%d ", PLACE.first_line, PLACE.first_column, PLACE.last_line, PLACE.last_column)
%}
%%
[a-zé]+     SHOW;
[0-9]+\n*   { yyless(1); SHOW; }
"-"\n?      yymore();
"@"         { unput('x'); unput('x'); unput('x'); unput(';'); }
"#"         { char c; do c = (char) GET; while (c != '\n'); }
[ ;\n]      ;
<<EOF>>     { SHOW; putchar('\n'); return 0; }
%%
int main(void)
{
#if defined __cplusplus
    return yyFlexLexer().yylex();
#elif defined BRIDGE
    YYSTYPE value;
    YYLTYPE place;
#if BRIDGE == 2
    yyscan_t scanner;
    yylex_init(&scanner);
    return yylex(&value, &place, scanner);
#else
    return yylex(&value, &place);
#endif
#else
    return yylex();
#endif
}
EOF
printf 'one été\n 12\n-\n-two #note\n     @ end' > input
flex scan.l
cc '-DGET=input()' -o scan lex.yy.c
./scan < input
flex --bison-locations scan.l
cc -DBRIDGE=1 '-DGET=input()' -o scan lex.yy.c
./scan < input
flex -R --bison-locations scan.l
cc -DBRIDGE=2 '-DGET=input(yyscanner)' -o scan lex.yy.c
./scan < input
flex -+ scan.l
c++ '-DGET=yyinput()' -o scan lex.yy.cc
./scan < input
