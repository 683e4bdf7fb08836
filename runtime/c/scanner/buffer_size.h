#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 16384
#endif
