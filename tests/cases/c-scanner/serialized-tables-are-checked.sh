# A set of tables is found among others; a stale, damaged or short file is refused.
cat > scan.l <<'EOF'
%option noyywrap reentrant
%%
[a-z]+/[0-9]*;  { printf("(%s)", yytext); REJECT; }
%%
int main(int argc, char **argv)
{
    yyscan_t scanner;
    yylex_init(&scanner);
    printf("%s: %d ", argv[argc - 1], yytables_fload(fopen(argv[argc - 1], "rb"), scanner));
    fflush(stdout);
    yylex(scanner);
    yytables_destroy(scanner);
    return yylex_destroy(scanner);
}
EOF
flex -Pother --tables-file scan.l
sed 's/a-z/a-y/' scan.l | flex --tables-file=stale
flex --tables-file=own scan.l
cc -o scan lex.yy.c
cat lex.other.tables stale own > all
head -c 100 own > short
{ head -c 100 own; printf '\177'; tail -c +102 own; } > damaged
for file in own all lex.other.tables stale short damaged missing; do
    echo 'a1;' | ./scan $file 2> /dev/null || echo "status $?"
done
flex --tables-verify --tables-file=own scan.l
cc -o scan lex.yy.c
echo 'a1;' | ./scan own
echo 'a1;' | ./scan stale
