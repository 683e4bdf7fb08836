@# The public names that a definitions section may already use.

@if !cxx
@if !reentrant
extern FILE *@p@in, *@p@out;
@if array
extern char @p@text[];
@else
extern char *@p@text;
@end
extern int @p@leng;
extern int @p@lineno;
extern int @p@_flex_debug;

@end
void @p@restart(FILE *@and_param@);
void @p@_switch_to_buffer(YY_BUFFER_STATE@and_param@);
YY_BUFFER_STATE @p@_create_buffer(FILE *, int@and_param@);
void @p@_delete_buffer(YY_BUFFER_STATE@and_param@);
void @p@_flush_buffer(YY_BUFFER_STATE@and_param@);
void @p@push_buffer_state(YY_BUFFER_STATE@and_param@);
void @p@pop_buffer_state(@param@);
@if yy_scan_buffer
YY_BUFFER_STATE @p@_scan_buffer(char *, yy_size_t@and_param@);
@end
@if yy_scan_string
YY_BUFFER_STATE @p@_scan_string(const char *@and_param@);
@end
@if yy_scan_bytes
YY_BUFFER_STATE @p@_scan_bytes(const char *, int@and_param@);
@end
@end
void *@p@alloc(yy_size_t@and_param@);
void *@p@realloc(void *, yy_size_t@and_param@);
void @p@free(void *@and_param@);
@if serialized
int @p@tables_fload(FILE *@and_param@);
int @p@tables_destroy(@param@);
@end
@if !yywrap && !cxx

#define @real_prefix@wrap(@arg@) (/*CONSTCOND*/1)
#define YY_SKIP_YYWRAP
@end
