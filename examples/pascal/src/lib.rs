//! A Pascal compiler for the Tiny machine. [`compile`] shows its phases.

pub mod check;
mod codegen;
pub mod limits;
mod lower;
pub mod operators;
mod optimise;
mod registers;
pub mod syntax;
mod tac;

use ryacc_common::diagnostic::{Diagnostics, Reported};

pub use codegen::Assembly;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Optimiser {
    Off,
    On,
}

/// Deeply nested programs need a stack of [`limits::STACK_BYTES`].
pub fn compile(
    text: &str,
    optimiser: Optimiser,
    diagnostics: &mut Diagnostics,
) -> Result<Assembly, Reported> {
    let program = three_address_code(text, optimiser, diagnostics)?;
    codegen::generate(&program).map_err(|error| diagnostics.fail(error))
}

pub fn three_address_code(
    text: &str,
    optimiser: Optimiser,
    diagnostics: &mut Diagnostics,
) -> Result<tac::Program, Reported> {
    let tree = checked_tree(text, diagnostics)?;
    let mut program = lower::lower(&tree).map_err(|error| diagnostics.fail(error))?;
    if optimiser == Optimiser::On {
        optimise::optimise(&mut program);
    }
    Ok(program)
}

/// A program is checked even after syntax errors, so that one run finds mistakes of both kinds.
pub fn checked_tree(
    text: &str,
    diagnostics: &mut Diagnostics,
) -> Result<check::tree::Program, Reported> {
    let runtime = syntax::parse(lower::RUNTIME).0.expect("runtime.pas is correct");
    let (program, syntax_errors) = syntax::parse(text);
    let (tree, findings) = program.map(|program| check::check(&program, &runtime)).unzip();
    syntax_errors.report(findings.unwrap_or_default(), diagnostics)?;
    Ok(tree.expect("a parse without errors gives a tree"))
}
