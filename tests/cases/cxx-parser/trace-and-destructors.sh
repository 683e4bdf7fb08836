# A trace shows every step, LAC's too, and an exception runs the %destructor of what is left.
cat > g.yy <<'EOG'
%language "c++"
%define api.value.type union
%define parse.trace
%define parse.lac full
%define parse.error detailed
%code { static int yylex(yy::parser::value_type *); }
%token <int> NUM "number"
%nterm <int> sum term
%printer { yyo << $$; } <int>
%destructor { std::cout << "~" << $$ << "\n"; } <int>
%%
sum  : term | sum '+' term { $$ = $1 + $3; } | sum '!' { $$ = $1; throw 1; } ;
term : NUM | error { $$ = 0; } ;
%%
static const char *in;
static int yylex(yy::parser::value_type *value)
{
    char c = *in ? *in++ : 0;
    value->NUM = c - '0';
    return c >= '0' && c <= '9' ? +yy::parser::token::NUM : +c;
}
void yy::parser::error(const std::string &message) { std::cout << message << "\n"; }
int main()
{
    yy::parser parser;
    parser.set_debug_stream(std::cout);
    for (int level = 0; level < 2; level++) {
        parser.set_debug_level(level);
        in = "1++2!";
        try {
            parser.parse();
        } catch (int) {
            std::cout << "caught\n";
        }
    }
}
EOG
bison -o g.cc g.yy
c++ -o g g.cc
./g
