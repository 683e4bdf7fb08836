//! The syntax tree: the program as it was written. Names borrow from the source text.

use ryacc_runtime::Location;
pub use ryacc_runtime::Span;

use crate::limits::MAX_EXPRESSION_DEPTH;
use crate::operators::{Arithmetic, Relation};

pub struct Program<'a> {
    pub name: Option<Name<'a>>,
    pub block: Block<'a>,
}

#[derive(Clone, Copy)]
pub struct Name<'a> {
    /// Empty if the parser made the name up to get past an error.
    pub text: &'a str,
    pub span: Span,
}

pub struct Block<'a> {
    pub declarations: Vec<Declaration<'a>>,
    pub body: Vec<Statement<'a>>,
    pub body_span: Span,
}

pub enum Declaration<'a> {
    Constant(Name<'a>, Expr<'a>),
    Type(Name<'a>, Type<'a>),
    Variables(Group<'a>),
    Routine(Heading<'a>, Body<'a>),
    /// What an `error` rule passed over.
    Skipped,
}

/// `a, b: integer`
pub struct Group<'a> {
    pub names: Vec<Name<'a>>,
    pub ty: Type<'a>,
}

pub struct Heading<'a> {
    pub name: Name<'a>,
    pub is_function: bool,
    pub parameters: Vec<Parameters<'a>>,
    /// A function may leave it out after a `forward` declaration.
    pub result: Option<Type<'a>>,
}

pub struct Parameters<'a> {
    pub by_reference: bool,
    pub group: Group<'a>,
}

pub enum Body<'a> {
    Block(Block<'a>),
    /// `forward` is an ordinary name, not a keyword.
    Directive(Name<'a>),
}

pub struct Type<'a> {
    pub kind: TypeKind<'a>,
    pub span: Span,
}

pub enum TypeKind<'a> {
    Named(Name<'a>),
    Range(Expr<'a>, Expr<'a>),
    Enumeration(Vec<Name<'a>>),
    /// The index types and the element type.
    Array(Vec<Type<'a>>, Box<Type<'a>>),
    Record(Vec<Group<'a>>),
}

pub struct Statement<'a> {
    pub kind: StatementKind<'a>,
    pub span: Span,
}

pub enum StatementKind<'a> {
    Empty,
    Assign(Expr<'a>, Expr<'a>),
    Call(Expr<'a>),
    Compound(Vec<Statement<'a>>),
    If(Expr<'a>, Box<Statement<'a>>, Option<Box<Statement<'a>>>),
    While(Expr<'a>, Box<Statement<'a>>),
    Repeat(Vec<Statement<'a>>, Expr<'a>),
    For {
        counter: Name<'a>,
        first: Expr<'a>,
        direction: Direction,
        last: Expr<'a>,
        body: Box<Statement<'a>>,
    },
    /// The selector, the arms and the `else` part.
    Case(Expr<'a>, Vec<Arm<'a>>, Vec<Statement<'a>>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Up,
    Down,
}

pub struct Arm<'a> {
    pub labels: Vec<CaseLabel<'a>>,
    pub body: Statement<'a>,
}

/// `first` or `first..last`
pub struct CaseLabel<'a> {
    pub first: Expr<'a>,
    pub last: Option<Expr<'a>>,
}

pub struct Expr<'a> {
    pub kind: ExprKind<'a>,
    pub span: Span,
    /// The height of this tree.
    pub depth: usize,
}

pub enum ExprKind<'a> {
    Number(i64),
    Text(Vec<u8>),
    Real,
    Name(Name<'a>),
    Call(Name<'a>, Vec<Expr<'a>>),
    Field(Box<Expr<'a>>, Name<'a>),
    Element(Box<Expr<'a>>, Box<Expr<'a>>),
    Not(Box<Expr<'a>>),
    Sign(Arithmetic, Box<Expr<'a>>),
    Binary(Box<Expr<'a>>, BinaryOperator, Box<Expr<'a>>),
}

#[derive(Clone, Copy)]
pub enum BinaryOperator {
    Calculate(Arithmetic),
    Compare(Relation),
    And,
    Or,
    /// `/`, which is parsed only to be refused by name.
    RealDivide,
    /// The `:` of `write(x:5)`, likewise.
    Width,
}

impl<'a> Heading<'a> {
    pub fn procedure(name: Name<'a>, parameters: Vec<Parameters<'a>>) -> Self {
        Self { name, is_function: false, parameters, result: None }
    }

    pub fn function(
        name: Name<'a>,
        parameters: Vec<Parameters<'a>>,
        result: Option<Type<'a>>,
    ) -> Self {
        Self { name, is_function: true, parameters, result }
    }
}

impl<'a> Expr<'a> {
    /// Fails past the limit on depth. The parser's own limit does not see `1 + 1 + 1 + ...`,
    /// which needs no stack to parse, but would need much to walk.
    pub fn new(kind: ExprKind<'a>, span: Span) -> Result<Self, String> {
        let below = match &kind {
            ExprKind::Number(_) | ExprKind::Text(_) | ExprKind::Real | ExprKind::Name(_) => 0,
            ExprKind::Call(_, arguments) => arguments.iter().map(|e| e.depth).max().unwrap_or(0),
            ExprKind::Field(one, _) | ExprKind::Not(one) | ExprKind::Sign(_, one) => one.depth,
            ExprKind::Element(left, right) | ExprKind::Binary(left, _, right) => {
                left.depth.max(right.depth)
            }
        };
        if below == MAX_EXPRESSION_DEPTH {
            return Err(format!("this expression is past the limit of {below} nested operators"));
        }
        Ok(Self { kind, span, depth: below + 1 })
    }

    pub fn binary(left: Self, operator: BinaryOperator, right: Self) -> Result<Self, String> {
        let span = left.span.through(&right.span);
        Self::new(ExprKind::Binary(Box::new(left), operator, Box::new(right)), span)
    }

    /// `a[i, j]` is `a[i][j]`.
    pub fn element(array: Self, indices: Vec<Self>, span: Span) -> Result<Self, String> {
        indices.into_iter().try_fold(array, |array, index| {
            Self::new(ExprKind::Element(Box::new(array), Box::new(index)), span)
        })
    }
}
