# In one translation unit, a header's YYLLOC_DEFAULT sees every rule of the second parser.
cat > macro.h <<'EOF'
#undef YYLLOC_DEFAULT
#define YYLLOC_DEFAULT(Current, Rhs, N) (std::printf(" %d", int (N)), (Current) = YYRHSLOC (Rhs, N))
EOF
for name in one two; do
    cat > $name.y <<EOF
%language "c++"
%define api.prefix {$name}
%locations
%code {
#include <cstdio>
static int ${name}lex(int *, $name::location *) { static const char *in = "n+n*n"; return *in++; }
void $name::parser::error(const location_type &, const std::string &) {}
$([ $name = one ] || echo '#include "macro.h"')
}
%%
sum : product | sum '+' product { std::printf(" plus"); } ;
product : factor | product '*' factor ;
factor : 'n' ;
EOF
    bison -o $name.cc $name.y
done
cat > main.cc <<'EOF'
#include "one.cc"
#include "two.cc"
int main() { one::parser().parse(); two::parser().parse(); std::puts(""); }
EOF
c++ -o both main.cc
./both
