# CMake finds both tools and their versions, and builds with BISON_TARGET and FLEX_TARGET.
# needs: cmake
cat >parse.y <<'EOF'
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message) { puts(message); }
%}
%token NUMBER
%left '+'
%left '*'
%%
line: sum '\n' { printf("%d\n", $1); };
sum: NUMBER | sum '+' sum { $$ = $1 + $3; } | sum '*' sum { $$ = $1 * $3; };
%%
int main(void) { return yyparse(); }
EOF
cat >scan.l <<'EOF'
%option noyywrap
%{
#include <stdlib.h>
#include "parse.h"
%}
%%
[0-9]+  { yylval = atoi(yytext); return NUMBER; }
" "     ;
.|\n    return yytext[0];
EOF
cat >CMakeLists.txt <<'EOF'
cmake_minimum_required(VERSION 3.16)
project(calc C)
find_package(BISON 3.0 REQUIRED)
find_package(FLEX 2.6 REQUIRED)
bison_target(parse parse.y ${CMAKE_BINARY_DIR}/parse.c VERBOSE REPORT_FILE ${CMAKE_BINARY_DIR}/parse.output)
flex_target(scan scan.l ${CMAKE_BINARY_DIR}/scan.c DEFINES_FILE ${CMAKE_BINARY_DIR}/scan.h)
add_flex_bison_dependency(scan parse)
add_executable(calc ${BISON_parse_OUTPUTS} ${FLEX_scan_OUTPUTS})
target_include_directories(calc PRIVATE ${CMAKE_BINARY_DIR})
EOF
cmake -B build >&2
cmake --build build >&2
echo '2 + 3 * 4' | build/calc
ls build/parse.output build/scan.h
