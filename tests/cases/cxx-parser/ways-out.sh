# Each value is destroyed once and each %destructor runs as often as it should, when the parse ends
# by a return, by the error function's exception, or by a syntax_error from any step, growth included.
cat > g.yy <<'EOG'
%language "c++"
%define api.value.type variant
%code requires {
#include <set>
static int released;
struct counted {
    counted();
    counted(const counted &);
    counted &operator=(const counted &) = default;
    ~counted();
};
}
%code { static int yylex(yy::parser::value_type *); }
%token <counted> ITEM
%nterm <counted> nest
%destructor { released++; } ITEM
%%
nest : ITEM { (void) $1; } | ITEM nest | error ';' { } | ITEM 'r' { (void) $1; return 7; } ;
%%
static std::set<const counted *> live;
static int steps_to_failure;
static bool rethrows;
static std::string in;

counted::counted()
{
    if (steps_to_failure && !--steps_to_failure)
        throw yy::parser::syntax_error("step");
    live.insert(this);
}
counted::counted(const counted &) : counted() {}
counted::~counted() { if (!live.erase(this)) std::cout << "destroyed twice\n"; }

static int yylex(yy::parser::value_type *value)
{
    char c = in.c_str()[0];
    in.erase(0, 1);
    if (c == 'i' || c == '!' || c == '?')
        value->emplace<counted>();
    if (c == '!')
        throw yy::parser::syntax_error("after the value");
    return c == 'i' ? +yy::parser::token::ITEM : +c;
}
void yy::parser::error(const std::string &message) { if (rethrows) throw syntax_error(message); }

static std::string outcome(yy::parser &parser, const std::string &text)
{
    in = text;
    released = 0;
    try {
        return std::to_string(parser.parse());
    } catch (const yy::parser::syntax_error &error) {
        return error.what();
    }
}
int main()
{
    yy::parser parser;
    for (const char *text : {"iii", "iir", "ii!;", "i??;", "i?", "Ti?;", "Ti!;"}) {
        rethrows = *text == 'T';
        std::cout << text << ": " << outcome(parser, text + rethrows);
        std::cout << ", released " << released << ", live " << live.size() << "\n";
    }
    rethrows = false;
    std::set<std::string> outcomes;
    for (int step = 1; !steps_to_failure; step++) {
        yy::parser fresh;
        steps_to_failure = step;
        std::string result = outcome(fresh, std::string(70, 'i'));
        outcomes.insert(result + ", live " + std::to_string(live.size()));
    }
    for (const std::string &each : outcomes)
        std::cout << each << "\n";
}
EOG
bison -Wnone -o g.cc g.yy
c++ -o g g.cc
./g
