@# The allocators, unless the program has its own.
@if yyalloc

void *yyalloc(yy_size_t yyl_size@and_param@)
{
  @guts@
  return malloc(yyl_size);
}
@end
@if yyrealloc

void *yyrealloc(void *yyl_block, yy_size_t yyl_size@and_param@)
{
  @guts@
  return realloc(yyl_block, yyl_size);
}
@end
@if yyfree

void yyfree(void *yyl_block@and_param@)
{
  @guts@
  free(yyl_block);
}
@end
