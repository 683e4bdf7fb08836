# Builds libl.a, libfl.a and liby.a. Each function is an object of its own, so that a program
# may define either. The installer knows our archives by the prefix of their members' names.
CFLAGS = -O2

all: libl.a libfl.a liby.a

libl.a libfl.a: rlex-main.o rlex-yywrap.o
	$(AR) rcs $@ $^

liby.a: ryacc-main.o ryacc-yyerror.o
	$(AR) rcs $@ $^

rlex-%.o: libl/%.c
	$(CC) $(CFLAGS) -fPIC -c -o $@ $<

ryacc-%.o: liby/%.c
	$(CC) $(CFLAGS) -fPIC -c -o $@ $<

.PHONY: all
