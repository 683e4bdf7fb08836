%option emit="rust" token-type="u32"
D   [0-9]
L   [A-Za-z_]
H   [0-9A-Fa-f]
E   [Ee][+-]?{D}+
%%
[ \t\r\n\f\v]+                      ;
"/*"([^*]|\*+[^*/])*\*+"/"          ;
"//"[^\n]*                          ;
auto|break|case|char|const|continue { return 1; }
default|do|double|else|enum|extern  { return 2; }
float|for|goto|if|inline|int|long   { return 3; }
register|restrict|return|short      { return 4; }
signed|sizeof|static|struct|switch  { return 5; }
typedef|union|unsigned|void         { return 6; }
volatile|while                      { return 7; }
{L}({L}|{D})*                       { return 8; }
(0[xX]{H}+|{D}+)[uUlL]*             { return 9; }
({D}+{E}|({D}*"."{D}+|{D}+"."){E}?)[fFlL]?  { return 10; }
L?\"([^"\\\n]|\\(.|\n))*\"          { return 11; }
L?'([^'\\\n]|\\.)+'                 { return 12; }
">>="|"<<="|[-+*/%&^|]"="           { return 13; }
"=="|"!="|"<="|">="|"&&"|"||"       { return 14; }
">>"|"<<"|"++"|"--"|"->"|"..."      { return 15; }
[-+*/%&^|!~<>=?:;,.(){}\[\]#]       { return 0; }
