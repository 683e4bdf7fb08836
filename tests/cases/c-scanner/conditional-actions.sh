# Preprocessor lines among the rules can drop an action, or set a hook for the later ones.
cat > scan.l <<'EOF'
%option main
%%
a   putchar('A');
%{
#if 0
%}
b   putchar('B');
%{
#endif
#undef YY_USER_ACTION
#define YY_USER_ACTION putchar('.');
%}
c   putchar('C');
" " ;
EOF
flex scan.l
cc -o scan lex.yy.c
echo 'a c' | ./scan
printf b | ./scan 2> /dev/null || echo "status $?"
