# A class scanner declares its class itself where the compiler finds no FlexLexer.h.
cat > scan.ll <<'EOF'
%option c++ main
%%
[a-z]+  yyout << '(' << yytext << ')';
EOF
flex scan.ll
sed 's/<FlexLexer\.h>/<NoSuchFlexLexer.h>/' lex.yy.cc > scan.cc
c++ -o scan scan.cc
echo 'ab cd' | ./scan
