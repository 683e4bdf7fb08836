* Reads two integers and prints their greatest common divisor.

0: IN   0,0,0    a
1: IN   1,0,0    b
2: JEQ  1,6(7)   while b <> 0
3: DIV  2,0,1
4: MUL  2,2,1
5: SUB  2,0,2    the remainder of a / b
6: LDA  0,0(1)   a := b
7: LDA  1,0(2)   b := the remainder
8: LDC  7,2(0)   back to the test
9: OUT  0,0,0
10: HALT 0,0,0
