# yyless after input gives back the rest of the token, and what input took stays taken.
cat > scan.l <<'EOF'
%option main yylineno
%%
ab\nc   { input(); input(); yyless(1); printf("(%s %d)", yytext, yylineno); }
z       printf("z%d", yylineno);
EOF
for flag in --pointer --array; do
    flex $flag scan.l
    cc -o scan lex.yy.c
    printf 'ab\nc12z\n' | ./scan
done
