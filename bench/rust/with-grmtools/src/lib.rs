//! JSON with grmtools.

macro_rules! parser_for {
    ($model:ident) => {
        pub mod $model {
            use model::$model as model;

            lrlex::lrlex_mod!("json.l");
            lrpar::lrpar_mod!("json.y");

            pub fn parse(text: &str) -> Option<model::Value<'_>> {
                let definition = json_l::lexerdef();
                json_y::parse(&definition.lexer(text)).0
            }
        }
    };
}
parser_for!(checksum);
parser_for!(tree);
