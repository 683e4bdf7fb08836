@# The public names that may need the user's types.
@if !cxx

@if reentrant
int @p@lex_init(yyscan_t *);
int @p@lex_init_extra(@extra@, yyscan_t *);
@end
int @p@lex_destroy(@param@);
@accessor_prototypes@

#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C" int @p@wrap(@param@);
#else
extern int @p@wrap(@param@);
#endif
#endif
@end
