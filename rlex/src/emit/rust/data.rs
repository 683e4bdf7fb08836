//! The automaton's module: its code, its tables, and what turns a match into a token.

use ryacc_common::code::Code;
use ryacc_common::emit;
use ryacc_common::template::Bindings;

use super::states;
use crate::automaton::{Dfa, Trailing};
use crate::emit::Job;
use crate::ids::StateId;
use crate::plan::{Keywords, Tables};

pub(super) fn bind(job: Job<'_>, bindings: &mut Bindings) {
    let Job { spec, plan, .. } = job;
    let tables = &plan.tables;
    let states = states::print(plan, &spec.options, tables);

    let mut data = states.data;
    let backs_far = plan.far_backing.is_possible();
    if states.uses_tables || backs_far || spec.options.rust.stream || spec.uses.reject {
        let element = element_type(&[tables]);
        emit!(data, "\n    pub static TABLES: Tables<{element}> = ");
        print_tables(&mut data, &plan.dfa, tables);
        emit!(data, "    ;");
    }
    if spec.uses.reject {
        print_accept_lists(&mut data, &plan.dfa, tables);
    }
    if let Some(keywords) = &plan.keywords {
        print_keywords(&mut data, bindings, keywords);
    }
    if spec.options.features.debug {
        let line = |(id, rule): (_, &crate::spec::Rule)| match id == spec.default_rule() {
            true => 0,
            false => job.sources.file_and_line(rule.span.start).1 as u32,
        };
        emit!(data, "\n    pub static LINES: &[u32] = &[");
        data.numbers(spec.rules.enumerate().map(line));
        emit!(data, "    ];");
    }
    let trailing = trailing_arms(job, &mut data);
    bindings
        .flag("tables", states.uses_tables)
        .flag("backs_far", backs_far)
        .text(
            "text_at_hand",
            if spec.options.rust.stream { "&*yyinput.window" } else { "yyinput.text" },
        )
        .flag("keywords", plan.keywords.is_some())
        .flag("trailing", !trailing.is_empty())
        .code("states", states.body)
        .code("trailing_arms", trailing)
        .code("data", data);
}

/// Arms that give the end of the token of each rule with trailing context.
fn trailing_arms(job: Job<'_>, data: &mut Code) -> Code {
    let mut arms = Code::new();
    for (rule, facts) in job.automaton.rules.enumerate().filter(|it| it.1.can_match) {
        let number = rule.number();
        match &facts.trailing {
            Trailing::None => {}
            Trailing::FixedTail(length) => emit!(arms, "            {number} => end - {length},"),
            Trailing::FixedHead(length) => emit!(arms, "            {number} => from + {length},"),
            Trailing::Variable(split) => {
                emit!(
                    arms,
                    "            {number} => from + SPLIT{number}.head_length(text.slice(from, end)),"
                );
                let (head, tail) =
                    (Tables::new(&split.head, false), Tables::new(&split.reversed_tail, false));
                emit!(
                    data,
                    "\n    static SPLIT{number}: Split<{}> = Split {{ head:",
                    element_type(&[&head, &tail])
                );
                print_tables(data, &split.head, &head);
                emit!(data, "    , reversed_tail:");
                print_tables(data, &split.reversed_tail, &tail);
                emit!(data, "    }};");
            }
        }
    }
    arms
}

fn arrays(tables: &Tables) -> Vec<(&'static str, &[u32])> {
    vec![("starts", &tables.starts), ("accepts", &tables.accepts), ("rows", &tables.rows)]
}

fn exception_arrays(tables: &Tables) -> Vec<(&'static str, &[u32])> {
    let Some(it) = &tables.exceptions else { return Vec::new() };
    vec![
        ("row_offsets", &it.row_offsets),
        ("bases", &it.bases),
        ("checks", &it.checks),
        ("targets", &it.targets),
    ]
}

fn element_type(tables: &[&Tables]) -> &'static str {
    let all = tables.iter().flat_map(|tables| [arrays(tables), exception_arrays(tables)].concat());
    element_type_for(all.flat_map(|array| array.1).copied().max().unwrap_or(0))
}

pub(super) fn element_type_for(greatest: u32) -> &'static str {
    match greatest {
        0..=0xFF => "u8",
        0x100..=0xFFFF => "u16",
        _ => "u32",
    }
}

fn field(out: &mut Code, name: &str, values: impl IntoIterator<Item = impl Into<i64>>) {
    emit!(out, "        {name}: &[");
    out.numbers(values);
    emit!(out, "        ],");
}

fn print_tables(out: &mut Code, dfa: &Dfa, tables: &Tables) {
    emit!(
        out,
        "    Tables {{\n        last_final: {},\n        stride: {},",
        tables.last_final,
        tables.stride
    );
    field(out, "classes", *dfa.classes().table());
    arrays(tables).into_iter().for_each(|(name, values)| field(out, name, values.iter().copied()));
    if tables.exceptions.is_some() {
        emit!(out, "        exceptions: Some(Exceptions {{");
        exception_arrays(tables)
            .into_iter()
            .for_each(|(name, values)| field(out, name, values.iter().copied()));
        emit!(out, "        }}),");
    } else {
        emit!(out, "        exceptions: None,");
    }
    emit!(out, "    }}");
}

fn print_accept_lists(out: &mut Code, dfa: &Dfa, tables: &Tables) {
    let mut states: Vec<_> = (0..dfa.state_count()).map(StateId::new).collect();
    states.sort_by_key(|state| tables.numbers[state.index()]);
    let ends = states.iter().scan(0, |end, &state| {
        *end += dfa.accepts(state).len() as u32;
        Some(*end)
    });
    emit!(out, "\n    static LIST_STARTS: &[u32] = &[");
    out.numbers([0].into_iter().chain(ends));
    emit!(out, "    ];\n    static LISTS: &[u32] = &[");
    out.numbers(states.iter().flat_map(|&state| dfa.accepts(state)).map(|rule| rule.number()));
    emit!(out, "    ];");
}

fn print_keywords(out: &mut Code, bindings: &mut Bindings, keywords: &Keywords) {
    let Keywords { hash, words, groups, group_of_start, hosts } = keywords;
    let chunks = keywords.longest().div_ceil(8);
    emit!(out, "\n    static KEYWORDS: Keywords<{chunks}> = Keywords {{");
    emit!(out, "        ignores_case: {},", hash.fold != 0);
    emit!(out, "        stir: {:#x},\n        spread: {:#x},", hash.stir, hash.spread);
    emit!(
        out,
        "        slot_shift: {},\n        bucket_shift: {},",
        64 - hash.slot_bits,
        hash.bucket_shift()
    );
    field(out, "displacements", hash.displacements.iter().copied());
    field(out, "lengths", words.iter().map(|word| word.len() as u8));
    field(out, "rules", groups.iter().flatten().map(|rule| rule.map_or(0, |rule| rule.number())));
    emit!(out, "        words: &[");
    for line in words.chunks(8) {
        out.push("  ");
        for word in line {
            let value = |chunk: &[u8]| {
                chunk.iter().rev().fold(0, |value, &byte| value << 8 | u64::from(byte))
            };
            let values = word.chunks(8).map(value).chain(std::iter::repeat(0)).take(chunks);
            out.put(format_args!("{:?},", Vec::from_iter(values)));
        }
        out.end_line();
    }
    emit!(out, "        ],\n    }};");

    let group = if groups.len() == 1 { "0" } else { "usize::from(GROUPS[start])" };
    if groups.len() > 1 {
        emit!(out, "    static GROUPS: &[u16] = &[");
        out.numbers(group_of_start.iter().map(|&group| group as u32));
        emit!(out, "    ];");
    }
    emit!(out, "    static SIEVE: [u16; 64] = [");
    out.numbers(keywords.sieve());
    emit!(out, "    ];");
    let hosts = Vec::from_iter(hosts.iter().map(|host| host.number().to_string()));
    bindings.text("keyword_hosts", hosts.join(" | ")).text("keyword_group", group);
}
