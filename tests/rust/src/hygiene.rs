use ryacc_runtime::Tokens;

mod parser {
    ryacc_runtime::include_spec!("src/hygiene.y");
}
use parser::Token as T;

pub struct Parser<'a>(&'a str);

#[test]
fn any_name_will_do() {
    let words = [T::Ok, T::Err, T::Some, T::None, T::r#if, T::a_b];
    let tokens =
        words.into_iter().chain([T::lexer("a"), T::token("bb"), T::error_code(10), T::END]);
    let lexer = Tokens::new(tokens.map(|token| (token, ryacc_runtime::Span::default())));
    assert_eq!(parser::parse(lexer, &mut Parser("cccc")).unwrap(), 17);
}

#[test]
fn tokens_have_the_traits_of_their_payloads() {
    let tokens = [T::r#if, T::Ok, T::lexer("a"), T::lexer("b"), T::Char('c'), T::Char('d')];
    assert_eq!(format!("{:?}", &tokens[..5]), r#"[if, Ok, lexer("a"), lexer("b"), Char('c')]"#);
    for (index, token) in tokens.iter().enumerate() {
        assert_eq!(tokens.iter().rposition(|other| *other == token.clone()), Some(index));
        assert_eq!(tokens.iter().position(|other| other == token), Some(index));
    }
}
