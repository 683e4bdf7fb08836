complete -c rlex -s o -l outfile -d 'write FILE in place of lex.yy.c' -r -F
complete -c rlex -l header-file -d 'write a header too' -r
complete -c rlex -l depfile -d 'write a rule for make that names all the inputs' -r
complete -c rlex -l emit -d 'c, c++ (also -+) or rust' -r -f -a "c\t''
c++\t''
rust\t''"
complete -c rlex -l form -d 'code for the likeliest states (the default), or tables for all' -r -f -a "code\t''
tables\t''"
complete -c rlex -s P -l prefix -d 'start global names with PREFIX in place of yy' -r
complete -c rlex -s D -d 'define a macro' -r
complete -c rlex -l interpret -d 'print the tokens of FILE, without a compiler' -r
complete -c rlex -l start -d 'the start condition to interpret in' -r
complete -c rlex -l graph -d 'draw the dfa, or the nfa, for Graphviz' -r -f -a "dfa\t''
nfa\t''"
complete -c rlex -l error-format -d 'text, or json: one object a line, with its fixes' -r -f -a "text\t''
json\t''"
complete -c rlex -s C -d 'the table options of flex' -r
complete -c rlex -s S -l skel -d 'is refused' -r -F
complete -c rlex -l preproc -d 'has no effect' -r
complete -c rlex -s t -l stdout -d 'write to standard output'
complete -c rlex -s L -l noline -d 'write no #line directives'
complete -c rlex -s i -l case-insensitive -d 'ignore case in patterns'
complete -c rlex -l unicode -d 'match UTF-8 characters in place of bytes'
complete -c rlex -s s -l nodefault -d 'make unmatched input an error'
complete -c rlex -l yylineno -d 'count lines'
complete -c rlex -l locations -d 'keep the lines and columns of yylloc'
complete -c rlex -s R -l reentrant -d 'keep all state in a handle'
complete -c rlex -l bison-bridge -d 'take yylval as an argument'
complete -c rlex -l bison-locations -d 'take yylloc too'
complete -c rlex -s l -l lex-compat -d 'behave as AT&T lex'
complete -c rlex -s X -l posix-compat -d 'behave as POSIX lex'
complete -c rlex -s d -l debug -d 'trace each match at run time'
complete -c rlex -s b -l backup -d 'list the states that back up in lex.backup'
complete -c rlex -s p -l perf-report -d 'name what slows the scanner'
complete -c rlex -s v -l verbose -d 'print the size of the automaton'
complete -c rlex -s w -l nowarn -d 'give no warnings'
complete -c rlex -l fix -d 'first apply to the FILEs the fixes that keep their behaviour'
complete -c rlex -s h -l help -d 'print this summary'
complete -c rlex -s V -l version -d 'print the version'
complete -c rlex -s + -l c++ -d 'write a C++ class'
complete -c rlex -s 7 -l 7bit -d 'refuse patterns that name a byte above 127'
complete -c rlex -s 8 -l 8bit -d 'allow patterns that name a byte above 127'
complete -c rlex -s B -l batch -d 'allow reading ahead'
complete -c rlex -s I -l interactive -d 'never read ahead'
complete -c rlex -s f -l full -d 'as -B, and read with read(2)'
complete -c rlex -s F -l fast -d 'as -B, and read with read(2)'
complete -c rlex -s T -l trace -d 'print the whole automaton'
complete -c rlex -l noyywrap -d 'end at the end of yyin'
complete -c rlex -l main -d 'add a main function'
complete -c rlex -l unsafe-no-m4-sect3-escape -d 'provide the m4 names of flex'
complete -c rlex -s c -d 'has no effect'
complete -c rlex -s n -d 'has no effect'
