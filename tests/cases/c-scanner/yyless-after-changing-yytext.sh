# yyless counts from the token's start, whatever the action has made of yytext and yyleng.
cat > scan.l <<'EOF'
%option main
%%
"<"[a-z]+">"    { yytext++; yyleng -= 2; printf("(%.*s)", (int) yyleng, yytext); yyless(2); }
[0-9]+" "*      { while (yytext[yyleng - 1] == ' ') yyleng--; yyless(yyleng); printf("(%s)", yytext); }
"+"             { yyless(2); printf("(%s)", yytext); }
"?"[a-z]+       { int c = input(); unput(c); yyless(1); printf("(%s before %c)", yytext, c); }
EOF
flex scan.l
cc -o scan lex.yy.c
echo '<abc> 12  +xy ?ab;' | ./scan
