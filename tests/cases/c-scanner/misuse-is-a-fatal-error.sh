# A wrong start condition, an empty stack and a failed read each end with a message and status 2.
cat > scan.l <<'EOF'
%option main stack nodefault
%x OTHER
%%
<*>b    BEGIN 7;
p       yy_pop_state();
r       yyrestart(fopen("unreadable", "w"));
EOF
flex -w scan.l
cc -o scan lex.yy.c
for text in bb p r '?'; do
    printf "$text" | ./scan 2>&1 || echo "status $?"
done
