//! The C parser. `parser.c` and `header.h` are the outlines.

pub const HEADER: &str = include_str!("../../c/parser/header.h");
pub const PARSER: &str = include_str!("../../c/parser/parser.c");
pub const START: &str = include_str!("../../c/parser/start.c");
pub const START_HEADER: &str = include_str!("../../c/parser/start.h");

// For the hole `report_error`.
pub const COMPOSED_REPORT: &str = include_str!("../../c/parser/recovery/composed_report.c");
pub const CUSTOM_REPORT: &str = include_str!("../../c/parser/recovery/custom_report.c");
pub const FRIENDLY_REPORT: &str = include_str!("../../c/parser/recovery/friendly_report.c");
pub const SIMPLE_REPORT: &str = include_str!("../../c/parser/recovery/simple_report.c");

// For the hole `stacks`.
pub const PULL_STACKS: &str = include_str!("../../c/parser/variables/pull_stacks.c");
pub const PUSH_STACKS: &str = include_str!("../../c/parser/variables/push_stacks.c");

// For the hole `discard`, unless the parser is GLR.
pub const DISCARD: &str = include_str!("../../c/parser/recovery/discard.c");

/// The parts that are always the same, each by the name of the hole that it fills.
pub const PARTS: &[(&str, &str)] = &[
    ("cleanup", include_str!("../../c/parser/recovery/cleanup.c")),
    ("debug_switch", include_str!("../../c/parser/debug_switch.c")),
    ("destructor", include_str!("../../c/parser/destructor.c")),
    ("dispatch", include_str!("../../c/parser/dispatch.c")),
    ("driver", include_str!("../../c/parser/driver.c")),
    ("drop_rule", include_str!("../../c/parser/recovery/drop_rule.c")),
    ("error_context", include_str!("../../c/parser/recovery/context.c")),
    ("expected", include_str!("../../c/parser/expected.c")),
    ("function_head", include_str!("../../c/parser/head.c")),
    ("growth", include_str!("../../c/parser/growth.c")),
    ("interface", include_str!("../../c/parser/interface.h")),
    ("lac", include_str!("../../c/parser/lac.c")),
    ("locations", include_str!("../../c/parser/locations.c")),
    ("memory", include_str!("../../c/parser/memory.c")),
    ("messages", include_str!("../../c/parser/messages.c")),
    ("names", include_str!("../../c/parser/names.c")),
    ("own_lookahead", include_str!("../../c/parser/variables/own_lookahead.c")),
    ("portability", include_str!("../../c/parser/portability.c")),
    ("push_functions", include_str!("../../c/parser/push_functions.c")),
    ("push_state", include_str!("../../c/parser/push_state.c")),
    ("pushed_token", include_str!("../../c/parser/variables/pushed_token.c")),
    ("recovery", include_str!("../../c/parser/recovery.c")),
    ("repair_steps", include_str!("../../c/parser/repair/steps.c")),
    ("repair_support", include_str!("../../c/parser/repair/support.c")),
    ("resynchronise", include_str!("../../c/parser/recovery/resynchronise.c")),
    ("setup", include_str!("../../c/parser/variables/setup.c")),
    ("steps", include_str!("../../c/parser/steps.c")),
    ("symbol_printers", include_str!("../../c/parser/printers.c")),
    ("symbol_trace", include_str!("../../c/parser/symbol_trace.c")),
    ("tables", include_str!("../../c/parser/tables.c")),
    ("take_pushed", include_str!("../../c/parser/take_pushed.c")),
    ("token_map", include_str!("../../c/parser/token_map.c")),
    ("trace", include_str!("../../c/parser/trace.c")),
    ("value_steps", include_str!("../../c/parser/value_steps.c")),
    ("variables", include_str!("../../c/parser/variables.c")),
];
