# YYLMAX and YY_BUF_SIZE can simply be defined, and a token too long for the array is a fatal error.
cat > scan.l <<'EOF'
%option main array
%{
#define YYLMAX 8
#define YY_BUF_SIZE 4
%}
%%
[a-z]+  printf("%s of %d\n", yytext, (int) sizeof yytext);
.       ;
EOF
flex scan.l
cc -Wall -Werror -o scan lex.yy.c
printf 'seventy eighteen' | ./scan 2> message || echo "status $?"
grep -o YYLMAX message
