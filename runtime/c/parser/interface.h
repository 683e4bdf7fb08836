@# What other files may know of a parser: the whole of its header.
@if has_guard
#ifndef @guard@
# define @guard@

@end
@debug_default@
#if @API@DEBUG
extern int @p@debug;
#endif
@code_requires@

/* What the scanner returns. */
#ifndef @API@TOKENTYPE
# define @API@TOKENTYPE
  enum @api@tokentype
  {
@token_kinds@
  };
  typedef enum @api@tokentype @api@token_kind_t;
#endif
@token_macros@
@if declares_value_type

#if ! defined @API@STYPE && ! defined @API@STYPE_IS_DECLARED
@value_type@
# define @API@STYPE_IS_TRIVIAL 1
# define @API@STYPE_IS_DECLARED 1
#endif
@end
@if locations && own_location_type

typedef @location_type@ @API@LTYPE;
@elif locations

#if ! defined @API@LTYPE && ! defined @API@LTYPE_IS_DECLARED
typedef struct @API@LTYPE @API@LTYPE;
struct @API@LTYPE
{
  int first_line;
  int first_column;
  int last_line;
  int last_column;
};
# define @API@LTYPE_IS_DECLARED 1
# define @API@LTYPE_IS_TRIVIAL 1
#endif
@end

@if !pure
extern @API@STYPE @p@lval;
@if locations
extern @API@LTYPE @p@lloc;
@end
@end
@if posix_prototypes
#if !defined @p@error && !defined @API@ERROR_IS_DECLARED
void @p@error (@error_params@const char *);
#endif
#if !defined @p@lex && !defined @API@LEX_IS_DECLARED
int @p@lex (@lex_params@);
#endif
@end
@if pull
int @p@parse (@parse_params@);
@end
@start_declarations@
@if push

#ifndef YYPUSH_MORE_DEFINED
# define YYPUSH_MORE_DEFINED
enum { YYPUSH_MORE = 4 };
#endif

typedef struct @p@pstate @p@pstate;

@p@pstate *@p@pstate_new (void);
void @p@pstate_delete (@p@pstate *);
@if !pure
int @p@push_parse (@p@pstate *@more_params@);
@elif locations
int @p@push_parse (@p@pstate *, int, @API@STYPE const *, @API@LTYPE *@more_params@);
@else
int @p@push_parse (@p@pstate *, int, @API@STYPE const *@more_params@);
@end
@if pull
int @p@pull_parse (@p@pstate *@more_params@);
@end
@end
@code_provides@
@if has_guard

#endif /* @guard@ */
@end
