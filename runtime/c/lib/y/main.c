/* liby: a main for programs that are only a parser. */

#include <locale.h>

int yyparse(void);

int main(void)
{
  setlocale(LC_ALL, "");
  return yyparse();
}
