@# Setting up and tearing down a C scanner.

static void yynoreturn yy_fatal_error(const char *yyl_message@and_param@)
{
  @guts@
  fprintf(stderr, "%s\n", yyl_message);
  exit(YY_EXIT_FAILURE);
}
@if stdinit && !reentrant

/* stdin and stdout need not be constants, so they cannot initialize a variable. */
#ifdef __GNUC__
static __attribute__((__constructor__)) void yyl_set_streams(void)
{
  if (!yyin)
    yyin = stdin;
  if (!yyout)
    yyout = stdout;
}
#endif
@end
@if reentrant

/* yyl_first is what the allocator sees of the scanner that it is making room for. */
static int yyl_create(yyscan_t *yyl_result, struct yyguts_t *yyl_first)
{
  struct yyguts_t *yyg;
  if (!yyl_result) {
    errno = EINVAL;
    return 1;
  }
  yyg = (struct yyguts_t *) yyalloc(sizeof *yyg, (yyscan_t) yyl_first);
  *yyl_result = (yyscan_t) yyg;
  if (!yyg) {
    errno = ENOMEM;
    return 1;
  }
  memset((void *) yyg, 0, sizeof *yyg);
  if (yyl_first)
    yyg->yyextra_r = yyl_first->yyextra_r;
@if stdinit
  yyg->yyin_r = stdin;
  yyg->yyout_r = stdout;
@end
  return 0;
}

int yylex_init(yyscan_t *yyl_result)
{
  return yyl_create(yyl_result, NULL);
}

int yylex_init_extra(YY_EXTRA_TYPE yyl_extra, yyscan_t *yyl_result)
{
  struct yyguts_t yyl_first;
  memset((void *) &yyl_first, 0, sizeof yyl_first);
  yyl_first.yyextra_r = yyl_extra;
  return yyl_create(yyl_result, &yyl_first);
}
@end

int yylex_destroy(@param@)
{
  @guts@
  while (YY_CURRENT_BUFFER)
    yypop_buffer_state(@arg@);
  if (@g@yy_buffer_stack)
    yyfree(@g@yy_buffer_stack@and_arg@);
@if stack || reentrant
  if (@g@yy_start_stack)
    yyfree(@g@yy_start_stack@and_arg@);
@end
@if scratch
  if (@g@yyl_scratch)
    yyfree(@g@yyl_scratch@and_arg@);
@end
@if reentrant
  yyfree(yyscanner, yyscanner);
@else

  yy_buffer_stack = NULL;
  yy_buffer_stack_top = yy_buffer_stack_max = 0;
  yy_c_buf_p = NULL;
  yy_init = yy_start = 0;
@if stack
  yy_start_stack = NULL;
  yy_start_stack_ptr = yy_start_stack_depth = 0;
@end
@if scratch
  yyl_scratch = NULL;
  yyl_scratch_size = 0;
@end
@if yymore
  yy_more_flag = 0;
@end
@if lineno
  yylineno = 1;
@end
@if stdinit
  yyin = stdin;
  yyout = stdout;
@else
  yyin = yyout = NULL;
@end
@end
  return 0;
}
