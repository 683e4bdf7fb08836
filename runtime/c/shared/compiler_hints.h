#ifndef YY_RARELY
# ifdef __GNUC__
#  define YY_RARELY(Condition) __builtin_expect (YY_CAST (long, !!(Condition)), 0L)
# else
#  define YY_RARELY(Condition) (Condition)
# endif
#endif
#ifndef YY_USUALLY
# ifdef __GNUC__
#  define YY_USUALLY(Condition) __builtin_expect (YY_CAST (long, !!(Condition)), 1L)
# else
#  define YY_USUALLY(Condition) (Condition)
# endif
#endif
/* Keeps a compiler from specialising the code that uses Variable for each place that sets it,
   which takes long and gains nothing. */
#ifndef YY_HIDE
# ifdef __GNUC__
#  define YY_HIDE(Variable) __asm__ ("" : "+r" (Variable))
# else
#  define YY_HIDE(Variable) YY_USE (Variable)
# endif
#endif
/* A jump that is never taken, so that a switch needs no test of its range. */
#ifndef YY_NEVER_GOTO
# if defined __clang__ || (defined __GNUC__ && __GNUC__ >= 5)
#  define YY_NEVER_GOTO(Label) __builtin_unreachable ()
# else
#  define YY_NEVER_GOTO(Label) goto Label
# endif
#endif
#define YY_USE_LABEL(Label) if (0) goto Label
#define YY_SEMICOLON ;

/* Around the tables and their helpers. Which are used depends on macros that the user sets, and an
   attribute on each would not do: Clang can warn of every use of what is marked as unused. */
#if defined __clang__ || (defined __GNUC__ && __GNUC__ >= 6 && ! defined __ICC)
# define YY_TABLES_BEGIN \
  _Pragma ("GCC diagnostic push") _Pragma ("GCC diagnostic ignored \"-Wunused-const-variable\"") \
  _Pragma ("GCC diagnostic ignored \"-Wunused-function\"")
# define YY_TABLES_END _Pragma ("GCC diagnostic pop")
#else
# define YY_TABLES_BEGIN
# define YY_TABLES_END
#endif
