@# The interface for one of several start symbols.

typedef struct {
@if start_has_value
  @start_type@ yyvalue;
@end
  int yystatus;
  int yynerrs;
} @p@parse_@start@_t;
@p@parse_@start@_t @p@parse_@start@ (@parse_params@);
