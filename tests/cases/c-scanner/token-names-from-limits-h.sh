# The scanner includes no header that would take the names of tokens.
cat > scan.l <<'EOF'
%option noyywrap
%{
enum { NAME_MAX = 1, LINE_MAX, CHAR_BIT, INT_MAX };
%}
%%
[a-z]+  return INT_MAX;
%%
int main(void) { printf("%d\n", yylex()); return 0; }
EOF
flex scan.l
cc -o scan lex.yy.c
printf a | ./scan
