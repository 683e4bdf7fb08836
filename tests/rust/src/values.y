/* How values move, and the ways in which an action can end the parse. */
%code { use super::{Log, Tracked}; type Alias<'log> = Tracked<'log>; }
%define api.generics {<'log>}
%parse-param {log: &'log Log}
%token <Tracked<'log>> ITEM
%type <String> top
%type <Alias<'log>> aliased
%type <char> sign
%start top
%%
top : 'm' ITEM[first] ITEM[second]  { $$ = format!("{}{}", $second.name, $first.name); }
    | 'u' ITEM ITEM                 { log.note("action"); $2.name.to_string() }
    | 'd' aliased                   { $2.name.to_string() }
    | 's' sign sign                 { [$2, $3].iter().collect() }
    | 'b' ITEM sign ITEM            { std::mem::swap(&mut $2, &mut $4); $2.name = $3; }
          ITEM <usize>{ @4.start + @6.start }
          'x'                       { format!("{}{}{} {}", $2.name, $4.name, $6.name, $7) }
    | 'l' nothing ITEM nothing      { format!("{} {} {} {}", @2, @3, @4, @$) }
    | 'w' widened                   { @2.to_string() }
    | 'a' ITEM early 'x'            { unreachable!() }
    | 'r' error ';'                 { format!("{} {}", @2, yynerrs) }
    | 'r' ITEM ITEM ITEM 'x'        { unreachable!() }
    ;
aliased : ITEM ITEM ;
sign : '+' | '-' ;
nothing : %empty ;
widened : ITEM                      { @$.end += 10; } ;
early : '!'                         { YYACCEPT("early".to_owned()) }
      | '.'                         { YYABORT }
      | '?'                         { "x".parse::<u8>()?; }
      ;
%%
fn yyerror(_: ryacc_runtime::Error, log: &Log) {
    log.note("yyerror");
}
