# Actions of a GLR parser see <stddef.h> and <stdint.h> without including them.
cat > g.y <<'END'
%glr-parser
%code {
static int yylex(void) { return 0; }
static void yyerror(const char *message) { (void) message; }
struct pair { char first, second; };
}
%%
s: %empty { printf("%d %d\n", (int) offsetof(struct pair, first), UINT16_MAX); };
%%
int main(void) { return yyparse(); }
END
bison -o g.c g.y && cc -o g g.c && ./g
