/* Included texts outlive the scanner, so tokens borrow from all of them. */
%option token-type="&'input str" extra-type="Files<'input>" location-type="Place<'input>"
%top{
use crate::{Files, Place};
}
%%
^"#include "[a-z.]+     {
                            let name = &yytext[9..];
                            let text = yyextra.get(name).ok_or("no such file")?;
                            yypush_buffer_state(*text, Place::of(name));
                        }
[a-z]+                  return yytext;
[ \n]+                  ;
