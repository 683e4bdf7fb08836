/* libl and libfl: there is no further input. An object of its own, so that main can be replaced. */

int yywrap(void);

int yywrap(void)
{
  return 1;
}
