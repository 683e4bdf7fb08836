# Under POSIXLY_CORRECT a yacc parser declares yylex and yyerror, unless the user says not to.
printf '%%%%\ns : ;\n' > g.y
POSIXLY_CORRECT=1 bison -y -p my g.y
cc -Werror=implicit-function-declaration -c y.tab.c && echo declared
printf '%%{\n#define YYERROR_IS_DECLARED\nstatic int yyerror(char *m) { return !m; }\n%%}\n%%%%\ns : ;\n' > g.y
POSIXLY_CORRECT=1 bison -y g.y
cc -Werror=implicit-function-declaration -c y.tab.c && echo left to the user
