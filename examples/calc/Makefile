# Nothing here knows of rlex or ryacc: make's built-in rules run $(LEX) and $(YACC).
#     make LEX=rlex YACC=ryacc
YFLAGS = -d
CFLAGS = -O2 -Wall -Wextra
LDLIBS = -lm

calc: calc.o scanner.o

# The scanner includes y.tab.h, which is written together with the parser.
scanner.o: calc.o

clean:
	$(RM) calc calc.o scanner.o y.tab.h

.PHONY: clean
