@# Defaults for the macros that surround every action. The code before the first rule may set them.
/* An empty action is passed over, unless a hook could see it. */
@if skips
#if defined YY_USER_ACTION || defined YY_BREAK || defined YY_RULE_SETUP
#define YYL_SKIPS 0
#else
#define YYL_SKIPS 1
#endif
@end
@if joins_returns
/* GCC makes no table of a switch if it can tell, on any way in, which case is taken. */
#if defined __GNUC__ && !defined __clang__
#define YYL_HIDE(yyl_variable) __asm__("" : "+r"(yyl_variable));
#else
#define YYL_HIDE(yyl_variable)
#endif
@end
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_RULE_SETUP
#define YY_RULE_SETUP YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK /*LINTED*/break;
#endif
