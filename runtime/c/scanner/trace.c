@# What `-d` prints while yy_flex_debug is set; the lines are those that flex's users know.

@if cxx
#define YYL_TRACE_END std::cerr << "--(end of buffer or a NUL)\n"
@else
#define YYL_TRACE_END fprintf(stderr, "--(end of buffer or a NUL)\n")
@end

static void yyl_trace(int yy_act, const char *yyl_text, char *yy_cp)
{
  char yyl_next = *yy_cp;
  *yy_cp = '\0';
@if cxx
  if (yy_act < YY_NUM_RULES)
    std::cerr << "--accepting rule at line " << (long) yy_rule_linenum[yy_act] << "(\"" << yyl_text << "\")\n";
  else
    std::cerr << "--accepting default rule (\"" << yyl_text << "\")\n";
@else
  if (yy_act < YY_NUM_RULES)
    fprintf(stderr, "--accepting rule at line %ld (\"%s\")\n", (long) yy_rule_linenum[yy_act], yyl_text);
  else
    fprintf(stderr, "--accepting default rule (\"%s\")\n", yyl_text);
@end
  *yy_cp = yyl_next;
}
