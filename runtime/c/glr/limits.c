@# Comes before YYMAXDEPTH gets its default, since a limit that the user has set binds the forest too.
#if defined YYSTACKEXPANDABLE && ! YYSTACKEXPANDABLE
# undef YYMAXDEPTH
# define YYMAXDEPTH YYINITDEPTH
#endif
/* How many stack entries and deferred actions one split may collect. */
#ifndef YYMAXFOREST
# ifdef YYMAXDEPTH
#  define YYMAXFOREST YYMAXDEPTH
# else
#  define YYMAXFOREST 3000000
# endif
#endif
