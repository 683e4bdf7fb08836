/* The classes of C++ scanners made by rlex. This file may be used without any condition.

   FlexLexer is what every scanner class has in common. yyFlexLexer is the class of one scanner; to
   declare several, include this file once for each, with yyFlexLexer defined as its name:

       #undef yyFlexLexer
       #define yyFlexLexer configFlexLexer
       #include <FlexLexer.h>

   The guards, the members and their order are those of flex 2.6.4's header, so that a program may
   find this file in one place and that one in another. */

#ifndef __FLEX_LEXER_H
#define __FLEX_LEXER_H

#include <iostream>

extern "C++" {

struct yy_buffer_state;
typedef int yy_state_type;

class FlexLexer {
public:
  virtual ~FlexLexer() {}

  /* The last token. */
  const char *YYText() const { return yytext; }
  int YYLeng() const { return yyleng; }

  virtual void yy_switch_to_buffer(yy_buffer_state *) = 0;
  virtual yy_buffer_state *yy_create_buffer(std::istream *, int) = 0;
  virtual yy_buffer_state *yy_create_buffer(std::istream &, int) = 0;
  virtual void yy_delete_buffer(yy_buffer_state *) = 0;
  virtual void yyrestart(std::istream *) = 0;
  virtual void yyrestart(std::istream &) = 0;

  /* Scans until an action returns, after switching to the streams if any are given. */
  virtual int yylex() = 0;
  int yylex(std::istream &yy_from, std::ostream &yy_to) { return switch_streams(yy_from, yy_to), yylex(); }
  int yylex(std::istream *yy_from, std::ostream *yy_to = 0) { return switch_streams(yy_from, yy_to), yylex(); }

  /* Drops buffered input. A null pointer stands for the stream now in use. */
  virtual void switch_streams(std::istream *, std::ostream *) = 0;
  virtual void switch_streams(std::istream &, std::ostream &) = 0;

  /* Lines are counted under %option yylineno, and matches can be traced under %option debug. */
  int lineno() const { return yylineno; }
  int debug() const { return yy_flex_debug; }
  void set_debug(int yy_on) { yy_flex_debug = yy_on; }

protected:
  char *yytext;
  int yyleng, yylineno, yy_flex_debug;
};
}

#endif

#if defined yyFlexLexer || !defined yyFlexLexerOnce
#define yyFlexLexerOnce

extern "C++" {

class yyFlexLexer : public FlexLexer {
public:
  /* The streams must outlive the scanner. Null pointers stand for std::cin and std::cout. */
  yyFlexLexer(std::istream &, std::ostream &);
  yyFlexLexer(std::istream * = 0, std::ostream * = 0);
  virtual ~yyFlexLexer();

  virtual int yylex();
  virtual void switch_streams(std::istream &, std::ostream &);
  virtual void switch_streams(std::istream * = 0, std::ostream * = 0);

  /* Called at the end of the input; returns 0 if it has found more. */
  virtual int yywrap();

  void yyrestart(std::istream *);
  void yyrestart(std::istream &);
  yy_buffer_state *yy_create_buffer(std::istream *, int);
  yy_buffer_state *yy_create_buffer(std::istream &, int);
  void yy_delete_buffer(yy_buffer_state *);
  void yy_switch_to_buffer(yy_buffer_state *);
  void yypush_buffer_state(yy_buffer_state *);
  void yypop_buffer_state();

protected:
  /* Stores at most so many bytes and returns their number: 0 at the end, -1 after an error. */
  virtual int LexerInput(char *, int);
  /* What ECHO calls. */
  virtual void LexerOutput(const char *, int);
  /* Prints the message and ends the program. An override should throw. */
  virtual void LexerError(const char *);

  /* For actions. */
  int yyinput();
  void yyunput(int, char *);
  void yy_push_state(int);
  void yy_pop_state();
  int yy_top_state();
  void yy_flush_buffer(yy_buffer_state *);

  /* The rest belongs to the driver, which gives some members other jobs than their names say. */
  void yy_load_buffer_state();
  void yy_init_buffer(yy_buffer_state *, std::istream &);
  void yyensure_buffer_stack();
  int yy_get_next_buffer();
  yy_state_type yy_get_previous_state();
  yy_state_type yy_try_NUL_trans(yy_state_type);

  int yy_start_stack_ptr, yy_start_stack_depth, *yy_start_stack;
  std::istream yyin;
  std::ostream yyout;
  char yy_hold_char;
  int yy_n_chars;
  char *yy_c_buf_p;
  int yy_init, yy_start, yy_did_buffer_switch_on_eof;
  size_t yy_buffer_stack_top, yy_buffer_stack_max;
  yy_buffer_state **yy_buffer_stack;
  yy_state_type yy_last_accepting_state;
  char *yy_last_accepting_cpos;
  yy_state_type *yy_state_buf, *yy_state_ptr;
  char *yy_full_match;
  int *yy_full_state, yy_full_lp, yy_lp, yy_looking_for_trail_begin;
  int yy_more_flag, yy_more_len, yy_more_offset, yy_prev_more_offset;

private:
  void ctor_common();
};
}

#endif
