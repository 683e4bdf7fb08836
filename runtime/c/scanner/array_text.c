#ifndef YYLMAX
#define YYLMAX 8192
#endif
@if !reentrant
char yytext[YYLMAX];
@end
