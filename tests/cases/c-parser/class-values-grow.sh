# Compiled as C++, the stack grows even if values have constructors, and each is destroyed once.
cat > g.y <<'EOF'
%code top {
#include <cstdio>
#include <string>
static int alive;
struct Text {
    std::string text;
    Text() { alive++; }
    Text(const Text &other) : text(other.text) { alive++; }
    Text &operator=(const Text &other) { text = other.text; return *this; }
    ~Text() { alive--; }
};
}
%define api.value.type {Text}
%define api.pure
%code {
static int count;
static int yylex(Text *value) { value->text = std::string(40, 'x'); return count++ < 1000 ? 'x' : 0; }
static void yyerror(const char *msg) { std::puts(msg); }
}
%%
top  : list { std::printf("%d\n", (int) $1.text.size()); } ;
list : %empty { $$.text = ""; } | 'x' list { $$.text = $1.text + $2.text; } ;
%%
int main()
{
    int before = alive, status = yyparse();
    std::printf("status %d, leaked %d\n", status, alive - before);
}
EOF
for mode in pull both; do
    bison -Dapi.push-pull=$mode -o g.cc g.y
    c++ -Wall -Wextra -Werror -o g g.cc
    ./g
done
