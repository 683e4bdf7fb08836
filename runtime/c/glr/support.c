@# What a GLR parser has beyond a deterministic one, which it is until it meets a conflict. There
@# it splits: a graph of stacks grows on top of the ordinary stack, and collects a forest of
@# reductions whose actions wait. Once a single stack is left, the chosen tree is replayed on the
@# ordinary stack, through the same code as any other reduction.
#ifndef YYMALLOC
# define YYMALLOC malloc
#endif
#ifndef YYFREE
# define YYFREE free
#endif

/* The tables hold an error where the grammar has a conflict. These, packed like the actions, lead
   from there into yy_split_actions, where each conflict's actions end in a 0. */
@split_tables@

/* By rule number plus 1: %dprec, the number of the %merge function, and for a predicate, one more
   than the number of values that it can name. */
@rule_facts@
#define YYMAXRHS @longest_rule@

/* Where the actions of a conflict start, or 0 if there is none. */
static int
yyconflict (int yystate, int yykind)
{
  int yyslot;
  if (yystate >= YYNSTATES)
    return 0;
  yyslot = yy_split_row[yystate] + yykind;
  return yy_split_check[yyslot] == yykind ? yy_split_next[yyslot] : 0;
}

static void
yymerge (int yymerger, YYSTYPE *yy0, YYSTYPE *yy1)
{
  YY_USE (yy0);
  YY_USE (yy1);
  switch (yymerger) {
@mergers@
  default:
    break;
  }
}

@forest@

@graph@

@if merges
@order@

@end
@replay@

@ambiguity@
