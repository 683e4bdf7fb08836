/* Valid under any options. Each value is on the heap, so a sanitizer sees one that is lost or
   destroyed twice. Prints the status of parsing each argument. */
%union { char *cell; }
%param {const char **input}
%code top {
#include <stdio.h>
#include <stdlib.h>
#define YYINITDEPTH 1
#define YYMAXDEPTH 50
}
%code {
#if YYPURE && defined PLACES
static int yylex(YYSTYPE *value, YYLTYPE *place, const char **input)
#elif YYPURE
static int yylex(YYSTYPE *value, const char **input)
#else
# define value (&yylval)
static int yylex(const char **input)
#endif
{
#if YYPURE && defined PLACES
  place->last_column++;
#endif
  if (**input == 'n')
    value->cell = YY_CAST(char *, calloc(1, 1));
  return **input ? *(*input)++ : 0;
}

#if YYPURE && defined PLACES
static void yyerror(YYLTYPE *place, const char **input, const char *message)
#else
# define place input
static void yyerror(const char **input, const char *message)
#endif
{
  fprintf(stderr, "%s%s before %s\n", place ? "" : "?", message, *input);
}
}
%token <cell> 'n'
%token LONG 100000 "a name so long that a message which holds it does not fit in the small buffer that the parser keeps for messages"
%type <cell> sum product atom
%destructor { free($$); } <cell>
%printer { fprintf(yyo, "%d", *$$); } <cell>
%%
list    : %empty | list sum gap gap ';' { free($2); } | list error ';' { yyerrok; } ;
gap     : %empty ;
sum     : product | sum '+' product { free($3); } ;
product : atom | product '*' atom { free($3); } ;
atom    : 'n' | '(' sum ')' { $$ = $2; } | '!' { YYERROR; } | LONG { YYABORT; } ;
%%
#ifdef CUSTOM
static int yyreport_syntax_error(const yypcontext_t *context, const char **input)
{
  yysymbol_kind_t kinds[YYNTOKENS];
  if (yypcontext_expected_tokens(context, kinds, YYNTOKENS) > 0)
    yyerror(yypcontext_location(context), input, yysymbol_name(kinds[0]));
  return 0;
}
#endif

int main(int count, char **arguments)
{
  int i;
  for (i = 1; i < count; i++) {
    const char *input = arguments[i];
    printf("%d", yyparse(&input));
  }
  return 0;
}
