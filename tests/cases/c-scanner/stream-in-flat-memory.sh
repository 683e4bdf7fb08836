# However long the stream, the buffer stays the size that its longest token needs.
cat > scan.l <<'EOF'
%option noyywrap
%{
static long words;
%}
%%
[a-z]+  words++;
"*"     { unput('x'); unput('y'); unput('z'); }
.|\n    ;
%%
int main(void)
{
    yylex();
    printf("%ld words, small %d\n", words, YY_CURRENT_BUFFER->yy_buf_size <= 1 << 17);
    return 0;
}
EOF
flex scan.l
cc -o scan lex.yy.c
yes '* some words' | head -n 400000 > input
./scan < input
cat input | ./scan
