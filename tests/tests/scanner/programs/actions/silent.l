/* No action returns, so there is no token type. */
%option debug
%%
[a-z]+      ECHO;
