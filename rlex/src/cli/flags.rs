//! The table of flags. Every `%option` word is a flag too, whether or not it is listed here.

use ryacc_common::flags::Argument::{None as Bare, Optional, Required};
use ryacc_common::flags::{Flag, Group, flag, summary};

#[rustfmt::skip]
pub const GROUPS: [Group; 6] = [
    ("Output", &[
        flag('o', &["outfile"], Required("FILE"), "write FILE in place of lex.yy.c"),
        flag('t', &["stdout"], Bare, "write to standard output"),
        flag(' ', &["header-file"], Optional("FILE"), "write a header too"),
        flag(' ', &["depfile"], Optional("FILE"), "write a rule for make that names all the inputs"),
        flag(' ', &["emit"], Required("LANGUAGE"), "c, c++ (also -+) or rust"),
        flag(' ', &["form"], Required("FORM"), "code for the likeliest states (the default), or tables for all"),
        flag('P', &["prefix"], Required("PREFIX"), "start global names with PREFIX in place of yy"),
        flag('L', &["noline"], Bare, "write no #line directives"),
        flag('D', &[], Required("NAME[=VALUE]"), "define a macro"),
    ]),
    ("Scanner", &[
        flag('i', &["case-insensitive"], Bare, "ignore case in patterns"),
        flag(' ', &["unicode"], Bare, "match UTF-8 characters in place of bytes"),
        flag('s', &["nodefault"], Bare, "make unmatched input an error"),
        flag(' ', &["yylineno"], Bare, "count lines"),
        flag(' ', &["locations"], Bare, "keep the lines and columns of yylloc"),
        flag('R', &["reentrant"], Bare, "keep all state in a handle"),
        flag(' ', &["bison-bridge"], Bare, "take yylval as an argument"),
        flag(' ', &["bison-locations"], Bare, "take yylloc too"),
        flag('l', &["lex-compat"], Bare, "behave as AT&T lex"),
        flag('X', &["posix-compat"], Bare, "behave as POSIX lex"),
        flag('d', &["debug"], Bare, "trace each match at run time"),
    ]),
    ("Looking into a spec", &[
        flag(' ', &["interpret"], Optional("FILE"), "print the tokens of FILE, without a compiler"),
        flag(' ', &["start"], Required("CONDITION"), "the start condition to interpret in"),
        flag(' ', &["graph"], Optional("WHICH"), "draw the dfa, or the nfa, for Graphviz"),
        flag('b', &["backup"], Bare, "list the states that back up in lex.backup"),
        flag('p', &["perf-report"], Bare, "name what slows the scanner"),
        flag('v', &["verbose"], Bare, "print the size of the automaton"),
    ]),
    ("Messages", &[
        flag('w', &["nowarn"], Bare, "give no warnings"),
        flag(' ', &["error-format"], Required("FORMAT"), "text, or json: one object a line, with its fixes"),
        flag(' ', &["fix"], Bare, "first apply to the FILEs the fixes that keep their behaviour"),
    ]),
    ("Other", &[
        flag('h', &["help"], Bare, "print this summary"),
        flag('V', &["version"], Bare, "print the version"),
    ]),
    ("", &[
        flag('+', &["c++"], Bare, "write a C++ class"),
        flag('7', &["7bit"], Bare, "refuse patterns that name a byte above 127"),
        flag('8', &["8bit"], Bare, "allow patterns that name a byte above 127"),
        flag('B', &["batch"], Bare, "allow reading ahead"),
        flag('I', &["interactive"], Bare, "never read ahead"),
        flag('f', &["full"], Bare, "as -B, and read with read(2)"),
        flag('F', &["fast"], Bare, "as -B, and read with read(2)"),
        flag('C', &[], Optional("LETTERS"), "the table options of flex"),
        flag('T', &["trace"], Bare, "print the whole automaton"),
        flag(' ', &["noyywrap"], Bare, "end at the end of yyin"),
        flag(' ', &["main"], Bare, "add a main function"),
        flag(' ', &["unsafe-no-m4-sect3-escape"], Bare, "provide the m4 names of flex"),
        flag('S', &["skel"], Required("FILE"), "is refused"),
        flag(' ', &["preproc"], Required("LEVEL"), "has no effect"),
        flag('c', &[], Bare, "has no effect"),
        flag('n', &[], Bare, "has no effect"),
    ]),
];

pub fn all() -> impl Iterator<Item = &'static Flag> + Clone {
    GROUPS.iter().flat_map(|(_, flags)| *flags)
}

pub fn long_names() -> impl Iterator<Item = &'static str> {
    all().flat_map(|flag| flag.long).copied()
}

pub fn help(program: &str) -> String {
    let (version, flags) = (env!("CARGO_PKG_VERSION"), summary(&GROUPS, 25));
    format!(
        "Usage: {program} [OPTION]... [FILE]...\n\
         Write a scanner from the lex spec in the FILEs, or in standard input.\n\
         This is rlex {version}, which stands in for lex and flex.\n\
         {flags}\n\
         Every %option word is a flag too. rlex(1) lists them all.\n"
    )
}
