@# The graph of stacks. It runs no user code: for a token or a predicate it returns to the parse function.
static yyedge *
yylink (yyglr_t *yyglr, yynode *yyupper, yynode *yylower, yyphrase *yywhat)
{
  yyedge *yye = YY_TAKE (yyedge);
  yye->yyupper = yyupper;
  yye->yylower = yylower;
  yye->yyphrase_of = yywhat;
  *(yyupper->yyedges ? &yyupper->yylast_edge->yynext : &yyupper->yyedges) = yye;
  yyupper->yylast_edge = yye;
  yyglr->yyitems++;
  return yye;
}

static yyphrase *
yynew_leaf (yyglr_t *yyglr, yysymbol_kind_t yykind, yy_value_t const *yyvaluep@const_location_param@)
{
  yyphrase *yyleaf = yynew_phrase (yyglr, yykind);
  yyleaf->yystatus = YY_READY;
  yyleaf->yyvalue = *yyvaluep;
@if locations
  yyleaf->yylocation = *yylocationp;
  yyleaf->yyfirst = yyleaf->yylast = yyleaf;
@end
  return yyleaf;
}

static yynode *
yybase_node (yyglr_t *yyglr, YYPTRDIFF_T yydepth)
{
  yynode *yyn = YY_TAKE (yynode);
  yyn->yystate = yyglr->yyss[yydepth];
  yyn->yylevel = -1;
  yyn->yydepth = yydepth;
  yyn->yyposition = yyglr->yypositions ? yyglr->yypositions[yydepth] : 0;
  return yyn;
}

/* The oldest edge down from a node. The ordinary stack joins the graph only as far as it is popped. */
static yyedge *
yyedges_of (yyglr_t *yyglr, yynode *yyn)
{
  YYPTRDIFF_T yydepth = yyn->yydepth;
  if (!yyn->yyedges && yydepth > 0) {
    yysymbol_kind_t yykind = YY_ACCESSING_SYMBOL (yyn->yystate);
@if locations
    yyphrase *yyleaf = yynew_leaf (yyglr, yykind, yyglr->yyvs + yydepth, yyglr->yyls + yydepth);
@else
    yyphrase *yyleaf = yynew_leaf (yyglr, yykind, yyglr->yyvs + yydepth);
@end
    yylink (yyglr, yyn, yybase_node (yyglr, yydepth - 1), yyleaf);
  }
  return yyn->yyedges;
}

static yytask *
yynew_task (yyglr_t *yyglr, yynode *yytop, int yyis_new_node)
{
  yytask *yyt = yyglr->yyspare_tasks;
  if (yyt)
    yyglr->yyspare_tasks = yyt->yynext;
  else
    yyt = YY_TAKE (yytask);
  yyt->yynext = YY_NULLPTR;
  yyt->yyserial = yyglr->yyserial;
  yyt->yyis_new_node = yyis_new_node;
  /* Through empty phrases, other nodes of this level may reach the new edge too. */
  yyt->yyspans_frontier = !yyis_new_node && yyglr->yyhas_empty_edge;
  yyt->yytop = yyt->yyspans_frontier ? yyglr->yyfrontier : yytop;
  yyt->yytried = yyt->yyrule = 0;
  return yyt;
}

/* Pushes a phrase on yylower, into this level's node for yystate. Returns the work that follows. */
static yytask *
yygrow (yyglr_t *yyglr, yynode *yylower, yyphrase *yywhat, int yystate, long yyrank, int yyhas_looked)
{
  yynode *yyupper = yyglr->yyfrontier;
  yyedge *yye;
  while (yyupper && (yyupper->yystate != yystate || yyupper->yydepth >= 0))
    yyupper = yyupper->yynext;
  if (!yyupper) {
    yyupper = YY_TAKE (yynode);
    yyupper->yystate = yystate;
    yyupper->yylevel = yyglr->yylevel;
    yyupper->yydepth = -1;
    yyupper->yyposition = yyglr->yyposition;
    yyupper->yyhas_looked = yyhas_looked;
    *(yyglr->yyfrontier ? &yyglr->yyfrontier_end->yynext : &yyglr->yyfrontier) = yyupper;
    yyglr->yyfrontier_end = yyupper;
  }
  yye = yylink (yyglr, yyupper, yylower, yywhat);
  yye->yyserial = ++yyglr->yyserial;
  yye->yyrank = yyrank;
  if (yylower->yyups && yylower->yyups->yyupper->yylevel == yyglr->yylevel)
    yye->yysibling = yylower->yyups;
  yylower->yyups = yye;
  yyglr->yyhas_empty_edge |= yylower->yylevel == yyglr->yylevel;
  return yynew_task (yyglr, yyupper, yyupper->yyedges == yye);
}

/* Starts the graph with the one stack that there is. Returns 0 if memory ran out. */
static int
yysplit (yyglr_t *yyglr, YYPTRDIFF_T yydepth)
{
  if (!yyreserve (yyglr))
    return 0;
  yyglr->yyphase = YY_EXPLORING;
  yyglr->yylevel = yyglr->yyserial = yyglr->yyranks = 0;
  yyglr->yybase = yyglr->yyfrontier = yyglr->yyfrontier_end = yybase_node (yyglr, yydepth);
  yyglr->yybase->yylevel = 0;
  yyglr->yyfloor = yydepth;
  yyglr->yyshifters = yyglr->yystuck = YY_NULLPTR;
  yyglr->yyahead = yyglr->yyshifted = yyglr->yyopen = YY_NULLPTR;
  yyglr->yyhas_empty_edge = yyglr->yyshown = 0;
  yyglr->yyspare_tasks = YY_NULLPTR;
  yyglr->yytasks = yynew_task (yyglr, yyglr->yybase, 1);
  return 1;
}

/* Action number yyindex of a state on the lookahead, or 0 after the last. */
static int
yynth_action (const yyglr_t *yyglr, int yystate, int yyindex)
{
  int yykind, yyfirst;
  if (!yyneeds_token (yystate))
    return yyindex ? 0 : YY_FIRST_RULE + yy_action_default[yystate];
  yykind = yyglr->yyahead->yykind;
  yyfirst = yyconflict (yystate, yykind);
  if (yyfirst)
    return yy_split_actions[yyfirst + yyindex];
  return yyindex ? 0 : yyaction_of (yystate, yykind);
}

/* Finds the task's first path down for its rule, or the next. The path holds the task's edge and no
   younger one, and only empty phrases can come before that edge. */
static int
yyfind_path (yyglr_t *yyglr, yytask *yyt, int yyis_first)
{
  int yylength = yyr2[yyt->yyrule];
  int yyi = yyis_first ? 0 : yylength - 1;
  yyedge *yye;
  if (yylength == 0)
    return yyis_first && yyt->yyis_new_node;
  yye = yyis_first ? yyedges_of (yyglr, yyt->yytop) : yyt->yypath[yyi]->yynext;
  for (;;) {
    int yyj = 0;
    while (yyj < yyi && yyt->yypath[yyj]->yyserial != yyt->yyserial)
      yyj++;
    if (yyj == yyi)
      while (yye && yye->yyserial < yyt->yyserial
             && (yyi == yylength - 1 || yye->yylower->yylevel != yyglr->yylevel))
        yye = yye->yynext;
    if (yye && yye->yyserial <= yyt->yyserial) {
      yyt->yypath[yyi++] = yye;
      if (yyi == yylength)
        return 1;
      yye = yyedges_of (yyglr, yye->yylower);
    } else if (yyi-- > 0)
      yye = yyt->yypath[yyi]->yynext;
    else
      return 0;
  }
}

/* The node under the task's path. */
static yynode *
yybottom (const yytask *yyt)
{
  int yylength = yyr2[yyt->yyrule];
  return yylength ? yyt->yypath[yylength - 1]->yylower : yyt->yytop;
}

static long
yyrank_of (const yynode *yyn)
{
  return yyn->yyedges ? yyn->yyedges->yyrank : 0;
}

/* Reduces along the path of the first task. */
static void
yydefer (yyglr_t *yyglr)
{
  const yytask *yyt = yyglr->yytasks;
  int yyi, yylength = yyr2[yyt->yyrule];
  int yyhas_looked = yyt->yytop->yyhas_looked || yyneeds_token (yyt->yytop->yystate);
  long yyrank = yyrank_of (yyt->yytop);
  yynode *yylower = yybottom (yyt);
  int yystate = yygoto_exactly (yylower->yystate, yyt->yyrule);
  yyedge *yysame = yylower->yyups;
  yyreading *yyr = YY_TAKE (yyreading);
  yyphrase *yywhat;
  yytask *yyfollowing;

  yyglr->yyitems++;
  yyr->yyrule = yyt->yyrule;
@if merges
  yyr->yyfound = yyglr->yyitems;
  yyr->yysplit_at = yyt->yybranches ? yyglr->yylevel + 1 : 0;
  for (yyi = yyt->yytried; yyt->yybranches && yynth_action (yyglr, yyt->yytop->yystate, yyi); yyi++)
    yyr->yyleaves_shifter = yynth_action (yyglr, yyt->yytop->yystate, yyi) < YY_FIRST_RULE;
@end
  yyr->yylookahead = yyhas_looked ? yyglr->yyahead : YY_CAST (yyphrase *, YY_NULLPTR);
  yyr->yyparts = YY_CAST (yyedge **, yytake (yyglr, yylength * YYSIZEOF (yyedge *)));
  for (yyi = 0; yyi < yylength; yyi++) {
    yyr->yyparts[yylength - 1 - yyi] = yyt->yypath[yyi];
    if (yyrank < yyt->yypath[yyi]->yyrank)
      yyrank = yyt->yypath[yyi]->yyrank;
  }
  YYDPRINTF ((stderr, "Deferring rule %d (line %d) in state %d, towards state %d\n",
              yyr->yyrule - 1, yyrline[yyr->yyrule], yyt->yytop->yystate, yystate));

  while (yysame && (yysame->yyupper->yylevel != yyglr->yylevel || yysame->yyupper->yystate != yystate))
    yysame = yysame->yysibling;
  if (yysame) {
    yyr->yynext = yysame->yyphrase_of->yyreadings;
    yysame->yyphrase_of->yyreadings = yyr;
    return;
  }
  yywhat = yynew_phrase (yyglr, YY_CAST (yysymbol_kind_t, yyr1[yyr->yyrule]));
  yywhat->yyreadings = yyr;
@if merges
  yywhat->yyend_level = yyglr->yylevel + 1;
@end
@if locations
  yywhat->yystarts_empty = yylength == 0 || yyr->yyparts[0]->yyphrase_of->yystarts_empty;
  for (yyi = 0; yyi < yylength; yyi++) {
    const yyphrase *yypart = yyr->yyparts[yyi]->yyphrase_of;
    if (!yywhat->yyfirst)
      yywhat->yyfirst = yypart->yyfirst;
    if (yypart->yylast)
      yywhat->yylast = yypart->yylast;
  }
@end
  if (yyt->yybranches)
    yyrank = ++yyglr->yyranks;
  yyfollowing = yygrow (yyglr, yylower, yywhat, yystate, yyrank, yyhas_looked);
  yyfollowing->yynext = yyglr->yytasks;
  yyglr->yytasks = yyfollowing;
}

/* Moves the first task on to its node's next action, or to its next node, or ends it. Returns whether
   it now has a rule. */
static int
yynext_action (yyglr_t *yyglr)
{
  yytask *yyt = yyglr->yytasks;
  yynode *yytop = yyt->yytop;
  int yyaction_code = yynth_action (yyglr, yytop->yystate, yyt->yytried++);
  yyt->yyrule = 0;
  if (yyaction_code >= YY_ERROR_ACTION) {
    yyglr->yystuck = yytop;
    YYDPRINTF ((stderr, "The stacks in state %d cannot go on\n", yytop->yystate));
  } else if (yyaction_code >= YY_FIRST_RULE) {
    yyt->yyrule = yyaction_code - YY_FIRST_RULE + 1;
    yyt->yybranches = yynth_action (yyglr, yytop->yystate, yyt->yytried) != 0;
  } else if (yyaction_code && !yytop->yyshifts_to) {
    yynode **yyplace = &yyglr->yyshifters;
    while (*yyplace && yyrank_of (*yyplace) <= yyrank_of (yytop))
      yyplace = &(*yyplace)->yynext_shifter;
    yytop->yyshifts_to = yyaction_code;
    yytop->yynext_shifter = *yyplace;
    *yyplace = yytop;
  } else if (!yyaction_code && yyt->yyspans_frontier && yytop->yynext) {
    yyt->yytop = yytop->yynext;
    yyt->yytried = 0;
  } else if (!yyaction_code) {
    yyglr->yytasks = yyt->yynext;
    yyt->yynext = yyglr->yyspare_tasks;
    yyglr->yyspare_tasks = yyt;
  }
  return yyt->yyrule != 0;
}

/* Shifts the lookahead on every stack that can. Returns 0 if memory ran out. */
static int
yyshift_all (yyglr_t *yyglr)
{
  yyphrase *yytoken = yyglr->yyahead;
  yynode *yyn = yyglr->yyshifters;
  yytask **yyend = &yyglr->yytasks;
  yytoken->yyearlier = yyglr->yyshifted;
  yyglr->yyshifted = yytoken;
  yyglr->yyahead = YY_NULLPTR;
  yyglr->yyfrontier = yyglr->yyshifters = yyglr->yystuck = YY_NULLPTR;
  yyglr->yyhas_empty_edge = 0;
  yyglr->yylevel++;
  yyglr->yyposition++;
  for (; yyn; yyn = yyn->yynext_shifter) {
    if (!yyreserve (yyglr))
      return 0;
    *yyend = yygrow (yyglr, yyn, yytoken, yyn->yyshifts_to, yyrank_of (yyn), 0);
    yyend = &(*yyend)->yynext;
  }
  return 1;
}

/* Whether, just after a shift, the graph is a single stack again. */
static int
yyis_single (const yyglr_t *yyglr)
{
  yynode *yyn = yyglr->yyfrontier, *yyfork;
  if (yyn->yynext)
    return 0;
  while (yyn->yydepth < 0 && !yyn->yyis_forked && !yyn->yyedges->yynext)
    yyn = yyn->yyedges->yylower;
  if (yyn->yydepth >= 0)
    return 1;
  /* Marked, so that no later call walks all this way again. */
  for (yyfork = yyn, yyn = yyglr->yyfrontier; yyn != yyfork; yyn = yyn->yyedges->yylower)
    yyn->yyis_forked = 1;
  return 0;
}

enum { YY_WANTS_TOKEN, YY_WANTS_VERDICT, YY_CAN_SHIFT, YY_IS_STUCK, YY_IS_FULL };

/* Makes every reduction that the lookahead allows, one stack after the other. */
static int
yyexplore (yyglr_t *yyglr)
{
  for (;;) {
    yytask *yyt = yyglr->yytasks;
    if (!yyreserve (yyglr))
      return YY_IS_FULL;
    if (!yyt)
      return yyglr->yyshifters ? YY_CAN_SHIFT : YY_IS_STUCK;
    if (!yyglr->yyahead && yyneeds_token (yyt->yytop->yystate))
      return YY_WANTS_TOKEN;
    if (!(yyt->yyrule && yyfind_path (yyglr, yyt, 0)) && !(yynext_action (yyglr) && yyfind_path (yyglr, yyt, 1))) {
      yyt->yyrule = 0;
      continue;
    }
    if (yy_predicate[yyt->yyrule])
      return YY_WANTS_VERDICT;
    yydefer (yyglr);
  }
}

/* What the predicate in hand sees yybelow places under the top of its stack. */
static yyedge *
yyoperand (yyglr_t *yyglr, int yybelow)
{
  const yytask *yyt = yyglr->yytasks;
  yyedge *yye;
  if (yybelow < yyr2[yyt->yyrule])
    return yyt->yypath[yybelow];
  for (yye = yyedges_of (yyglr, yyt->yytop); yybelow > 0; yybelow--)
    yye = yyedges_of (yyglr, yye->yylower);
  return yye;
}
