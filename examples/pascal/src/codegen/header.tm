* Code for the Tiny machine, made by tinypas.
* Registers: 0 and 1 scratch, 2 to 5 variables, 6 frame pointer, 7 program counter.
* Jumps and global variables are addressed from register 7.
