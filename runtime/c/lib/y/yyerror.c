/* liby: prints the parser's message. An object of its own, so that main can be replaced. */

#include <stdio.h>

int yyerror(const char *message);

int yyerror(const char *message)
{
  return fprintf(stderr, "%s\n", message) < 0 ? EOF : 0;
}
