%language "rust"
%token <u32> DIGIT
%token <Box<char>> LETTER
%token END
%type <String> line
%%
line : '?' DIGIT? END? '!'? { format!("{:?}", ($2, $3, $4)) }
     | '*' DIGIT* LETTER+[letters] { format!("{:?} {:?}", $2, $letters) }
     | '(' (LETTER '=' DIGIT ';'?)* { format!("{:?}", $2) }
     | '|' (DIGIT | '<' DIGIT '>')+ (('+' | '-')[sign] LETTER DIGIT[size]) { format!("{:?} {:?}", $2, $3) }
     | '{' <u32>(DIGIT { $1 * 10 } | LETTER { 0 })* { format!("{:?}", $2) }
     | ',' separated_list(LETTER, DIGIT) { format!("{:?}", $2) }
     | ';' separated_trailing_list(',', separated_nonempty_list('.', DIGIT)) { format!("{:?}", $2) }
     | '[' delimited(DIGIT, pair(LETTER, DIGIT), DIGIT) preceded(DIGIT, option(LETTER)) { format!("{:?}", ($2, $3)) }
     | '^' backwards(DIGIT) backwards(either(LETTER, END)) { format!("{:?} {:?}", $2, $3) }
     ;

backwards(X) <Vec<X>> : %empty { Vec::new() } | X backwards(X)[rest] { $$ = $rest; $$.push($X); } ;
either(A, B) <Result<A, B>> : A { Ok($A) } | B { Err($B) } ;
