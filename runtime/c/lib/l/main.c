/* libl and libfl: a main for programs that are only a scanner. */

int yylex(void);

int main(void)
{
  while (yylex() != 0)
    continue;
  return 0;
}
