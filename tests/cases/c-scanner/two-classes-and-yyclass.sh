# Two classes share a program, and one's rules are members of a subclass.
cat > counter.h <<'EOF'
struct Counter : wordFlexLexer {
    explicit Counter(std::istream &in) : wordFlexLexer(in, std::cout), words(0) {}
    int yylex();
    int words;
};
EOF
cat > word.ll <<'EOF'
%option c++ prefix="word" yyclass="Counter" noyywrap batch
%{
#include "counter.h"
%}
%%
[a-z]+  words++;
.       ;
EOF
cat > digit.ll <<'EOF'
%option c++ prefix="digit" noyywrap
%%
[0-9]   return *yytext;
.       ;
EOF
cat > main.cc <<'EOF'
#include <sstream>
#define yyFlexLexer wordFlexLexer
#include <FlexLexer.h>
#undef yyFlexLexer
#define yyFlexLexer digitFlexLexer
#include <FlexLexer.h>
#include "counter.h"

int main()
{
    std::istringstream one("a few words"), two("x7");
    Counter counter(one);
    digitFlexLexer digits(&two);
    counter.yylex();
    std::cout << counter.words << ' ' << char(digits.yylex()) << std::endl;
    return counter.wordFlexLexer::yylex();
}
EOF
flex word.ll
flex digit.ll
c++ -o scan main.cc lex.word.cc lex.digit.cc
./scan 2> /dev/null || echo "status $?"
