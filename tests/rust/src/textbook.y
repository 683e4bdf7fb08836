%language "rust"
%tree
%token <char> Identifier
%%
E : E[left] '+' T[right] %node Add
  | E[left] '-' T[right] %node Subtr
  | T ;
T : Identifier | '(' E ')' ;
