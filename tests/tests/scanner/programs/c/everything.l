/* A rule for each technique of the plan, to be compiled under every option and dialect. */
%option noyywrap stack
%x QUOTED
%s LOUD
%{
typedef int YYSTYPE;
typedef struct { int first_line, first_column, last_line, last_column; } YYLTYPE;
#ifdef __FLEX_LEXER_H
extern YYLTYPE yylloc;
#endif
%}
%%
[ \t\n]+                            ;
if|else|while|return                return 1;
<LOUD>unless|until                  return 2;
a_keyword_of_more_than_16_bytes     return 3;
^#.*                                return 4;
[a-zA-Z_][a-zA-Z_0-9]*              { yyless(1); return 5; }
[0-9]+/".."                         return 6;
[0-9]+("."[0-9]+(e[-+]?[0-9]+)?)?   return 7;
@[a-z]+/[a-z]*!                     { unput('!'); YY_FLUSH_BUFFER; }
\"                                  { BEGIN QUOTED; yy_set_bol(0); }
<QUOTED>[^"\x80-\xff]               ;
<QUOTED>[\x80-\xff]+                |
<QUOTED>\"                          BEGIN INITIAL;
<QUOTED><<EOF>>                     yyterminate();
