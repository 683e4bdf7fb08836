%option emit="rust" token-type="u32"
%%
[ \t\r\n]+                                      ;
true                                            { return 1; }
false                                           { return 2; }
null                                            { return 3; }
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?  { return 4; }
\"([^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*\"    { return 5; }
[{}\[\]:,]                                      { return 0; }
