enum { YY_MISMATCH, YY_MATCH, YY_FINAL_MATCH };

/* What a token did to a stack. */
typedef struct {
  int yyoutcome;
  /* After the shift, and the reductions that need no further token. */
  int yystack;
  /* The position of the opener within which the token stands, or 0, and its closer. */
  int yyopener, yycloser;
  /* Whether the top symbol is made of this token alone, and no action has seen it. */
  int yyis_untouched;
} yymove_t;

static int
yypush_node (yyinput_t *yyp, int yybelow, int yyopener, int yyposition, int yytarget)
{
  yynode_t *yynode;
  if (!YY_EXTEND (yynode_t, yyp->yynodes))
    return 0;
  yynode = &YY_LAST (yynode_t, yyp->yynodes);
  yynode->yybelow = yybelow;
  yynode->yyopener = yyopener;
  yynode->yyposition = yyposition;
  yynode->yystate = yytarget;
  return yyp->yynodes.yycount - 1;
}

static void
yynote_act (yyinput_t *yyp, int yyrule, int yystack)
{
  int yyused = yy_acts[yyrule] >> 1;
  if (YY_EXTEND (int, yyp->yyacts))
    YY_LAST (int, yyp->yyacts) = yyrule;
  for (; yyused; yyused >>= 1, yystack = YY_NODE (yystack).yybelow)
    if (yyused & 1 && YY_EXTEND (int, yyp->yyacts))
      YY_LAST (int, yyp->yyacts) = YY_NODE (yystack).yyposition;
}

/* The action of a state that needs no token, or else 0. */
static int
yyaction_at_once (int yystate)
{
  return yyneeds_token (yystate) ? 0 : YY_FIRST_RULE + yy_action_default[yystate];
}

/* Makes the reductions that yykind calls for, or if that is below 0 those that need no token.
   Returns the action that follows, and clears *yyare_units if a rule was not of one symbol. */
static int
yyreduce_for (yyinput_t *yyp, int *yystack, int yykind, int yyposition, int *yyare_units)
{
  int yytop = *yystack, yyheight = 0, yylowest = 0, yyidle = 0;
  /* Only a cyclic grammar makes so many reductions without shrinking the stack. */
  while (yyidle < 16384 && !yyp->yyis_starved) {
    int yyfrom = YY_NODE (yytop).yystate, yystart = yyposition;
    int yychoice = yykind < 0 ? yyaction_at_once (yyfrom) : yyaction_of (yyfrom, yykind);
    int yyrule = yychoice - @first_rule_code@, yyleft;
    if (yyrule < 0 || yychoice >= @error_code@) {
      *yystack = yytop;
      return yychoice;
    }
    if (yy_acts[yyrule])
      yynote_act (yyp, yyrule, yytop);
    yyleft = yyr2[yyrule + 1];
    *yyare_units &= yyleft == 1;
    yyheight += 1 - yyleft;
    for (; yyleft > 0; yyleft--) {
      yyp->yynodes.yycount -= yytop >= yyp->yyfresh;
      yystart = YY_NODE (yytop).yyposition;
      yytop = YY_NODE (yytop).yybelow;
    }
    yytop = yypush_node (yyp, yytop, YY_NODE (yytop).yyopener, yystart,
                         yygoto_after (YY_NODE (yytop).yystate, yyrule + 1@goto_manner@));
    yyidle = yyheight < yylowest ? 0 : yyidle + 1;
    yylowest = yyheight < yylowest ? yyheight : yylowest;
  }
  *yystack = yytop;
  *yyare_units = 0;
  return @error_code@;
}

static void
yyshift_on (yyinput_t *yyp, yymove_t *yymove, int yykind, int yyposition)
{
  int yyare_units = 1, yyacts;
  int yytarget = yyreduce_for (yyp, &yymove->yystack, yykind, yyposition, &yyare_units);
  int yyopener = YY_NODE (yymove->yystack).yyopener;
  yymove->yyoutcome = YY_MISMATCH;
  yymove->yyopener = YY_NODE (yyopener).yyposition;
  yymove->yycloser = yy_closer[YY_NODE (yyopener).yystate];
  yymove->yyis_untouched = 0;
  if (yytarget >= @first_rule_code@)
    return;
  if (yyopener && yykind == yymove->yycloser)
    yyopener = YY_NODE (YY_NODE (yyopener).yybelow).yyopener;
  else if (yy_closer[yytarget])
    yyopener = yyp->yynodes.yycount;
  yymove->yystack = yypush_node (yyp, yymove->yystack, yyopener, yyposition, yytarget);
  yyacts = yyp->yyacts.yycount;
  yyare_units = 1;
  yyreduce_for (yyp, &yymove->yystack, -1, yyposition + 1, &yyare_units);
  yymove->yyis_untouched = yyare_units && yyp->yyacts.yycount == yyacts;
  if (!yyp->yyis_starved)
    yymove->yyoutcome = yyaction_at_once (yytarget) > @error_code@ ? YY_FINAL_MATCH : YY_MATCH;
}

/* Tries a token. Unless it is shifted, no node is added. */
static yymove_t
yytry_token (yyinput_t *yyp, int yystack, int yykind, int yyposition)
{
  yymove_t yymove;
  int yyshifts = 0;
  yyp->yyfresh = yyp->yynodes.yycount;
  yyp->yyacts.yycount = 0;
  yymove.yystack = yystack;
  /* A grammar may name the end of the input in its rules, and so shift it more than once. */
  do
    yyshift_on (yyp, &yymove, yykind, yyposition);
  while (yykind == YY_END_KIND && yymove.yyoutcome == YY_MATCH && ++yyshifts < 16);
  if (yykind == YY_END_KIND && yymove.yyoutcome == YY_MATCH)
    yymove.yyoutcome = YY_MISMATCH;
  if (yymove.yyoutcome != YY_MATCH) {
    yyp->yynodes.yycount = yyp->yyfresh;
    yymove.yystack = yystack;
  }
  return yymove;
}

static int
yytakes_token (yyinput_t *yyp, int yystack, int yykind)
{
  int yyoutcome = yytry_token (yyp, yystack, yykind, 0).yyoutcome;
  yyp->yynodes.yycount = yyp->yyfresh;
  return yyoutcome != YY_MISMATCH;
}

/* Whether any input does the same to both stacks. */
static int
yyare_equal_stacks (const yyinput_t *yyp, int yyone, int yyother)
{
  for (; yyone != yyother; yyone = YY_NODE (yyone).yybelow, yyother = YY_NODE (yyother).yybelow)
    if (!yyone || !yyother || YY_NODE (yyone).yystate != YY_NODE (yyother).yystate
        || YY_NODE (YY_NODE (yyone).yyopener).yyposition
           != YY_NODE (YY_NODE (yyother).yyopener).yyposition)
      return 0;
  return 1;
}

/* Writes the states of a stack to a list, from the bottom up. Returns 0 if memory ran out. */
static int
yylist_states (yyinput_t *yyp, int yystack, yylist_t *yystates)
{
  int yydepth = 1, yyat;
  for (yyat = yystack; yyat; yyat = YY_NODE (yyat).yybelow)
    yydepth++;
  if (!yyresize_list (yystates, yydepth, sizeof (@state_type@))) {
    yyp->yyis_starved = 1;
    return 0;
  }
  for (yyat = yystack; yydepth > 0; yyat = YY_NODE (yyat).yybelow)
    YY_ITEMS (@state_type@, *yystates)[--yydepth] = YY_CAST (@state_type@, YY_NODE (yyat).yystate);
  return 1;
}
