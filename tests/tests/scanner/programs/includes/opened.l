/* Included files are read as they are scanned. When one ends, the next in the queue begins. */
%option stream token-type="String" extra-type="Vec<&'static str>" location-type="Place<'static>"
%top{
use crate::Place;
use std::{fs::File, io::BufReader};
}
%%
^"#include "[a-z.]+     {
                            let name = &*yytext[9..].to_owned().leak();
                            yypush_buffer_state(BufReader::new(File::open(name)?), Place::of(name));
                            return format!("<{}>", &yytext[9..]);
                        }
[a-z]+                  return yytext.to_owned();
[ \n]+                  ;
<<EOF>>                 {
                            if yypop_buffer_state() {
                                continue;
                            }
                            let Some(name) = yyextra.pop() else { yyterminate() };
                            yypush_buffer_state(BufReader::new(File::open(name)?), Place::of(name));
                        }
