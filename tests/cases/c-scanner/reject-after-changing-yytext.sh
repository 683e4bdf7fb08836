# REJECT goes on with the rules that matched the text as it was read.
cat > scan.l <<'EOF'
%option main
%%
abc     { yytext[1] = 'X'; REJECT; }
aX      printf("changed(%s)", yytext);
ab      printf("original(%s)", yytext);
EOF
flex scan.l
cc -o scan lex.yy.c
echo abc | ./scan
