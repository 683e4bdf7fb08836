//! JSON with rlex and ryacc.

macro_rules! parser_for {
    ($model:ident) => {
        pub mod $model {
            use model::$model as model;

            mod scanner {
                ryacc_runtime::include_spec!("src/json.l");
            }
            mod parser {
                ryacc_runtime::include_spec!("src/json.y");
            }

            pub fn parse(text: &str) -> Option<model::Value<'_>> {
                parser::parse(scanner::Scanner::new(text)).ok()
            }
        }
    };
}
parser_for!(checksum);
parser_for!(tree);
