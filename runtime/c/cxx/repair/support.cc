@# What the repair needs of a C++ parser, and the repair itself. It is in the automaton's namespace.
typedef @class@::symbol_type yyheld_value_t;
@if locations
typedef @class@::location_type yy_location_t;
@end
#ifndef YYMALLOC
# define YYMALLOC(Size) ::operator new (Size, std::nothrow)
# define YYFREE(Block) ::operator delete (Block)
#endif
#ifndef YY_PLACEMENT
# define YY_PLACEMENT
# define YY_CONSTRUCT_AT(Type, At) ::new (static_cast<void*> (At)) Type ()
# define YY_DESTROY_AT(Type, At) (At)->~Type ()
#endif
#define YY_BYTES std::size_t
#define YY_KIND_OF_CODE(Code) (Code)
#define YY_CODE_OF_KIND(Kind) (Kind)
#define YY_TRACE_EDIT(Verb, Kind) YY_USE (0)

@repair@

// Frees the repair's memory however the parse ends.
namespace {
struct yyrepair_session : yyrepair_t
{
  yyrepair_session () : yyrepair_t () { yyinit_repair (this); }
  ~yyrepair_session () { yyrelease_repair (this); }
};
}

#define YY_DESTROY_DOOMED() \
  while (yyrepairs.yydoomed) { \
    yyitem = yyremove_held (&yyrepairs.yydoomed); \
    yyadd_held (&yyrepairs.yyspares, yyitem); \
    if (yyitem->yyhas_value) \
      yy_destroy_ ("Repair: discarding", yyitem->yyvalue); \
    yyitem->yyvalue.clear (); \
  }

// These move the lookahead to a held token, and back. Its place is that of the entry shown.
#define YY_HOLD_VALUE(Held) ((Held)->yyvalue.move (yyla), (Held)->yyhas_value = 1)
#define YY_TAKE_HELD(Held, Entry) \
  do { \
    YY_SHOW_EARLIER (Held, Entry); \
    yyla.move ((Held)->yyvalue); \
    YY_SET_PLACE (Entry); \
    (Held)->yyhas_value = 0; \
  } while (0)
