//! The deterministic C parser. Its C++ and GLR relatives use some of the parts too.

pub const CASTS: &str = include_str!("../../c/parser/casts.c");
pub const DEBUG_DEFAULT: &str = include_str!("../../c/parser/debug_default.h");
pub const DESTRUCTOR: &str = include_str!("../../c/parser/destructor.c");
pub const DRIVER: &str = include_str!("../../c/parser/driver.c");
pub const EXPECTED: &str = include_str!("../../c/parser/expected.c");
pub const GROWTH: &str = include_str!("../../c/parser/growth.c");
pub const HEADER: &str = include_str!("../../c/parser/header.h");
pub const INTERFACE: &str = include_str!("../../c/parser/interface.h");
pub const LAC: &str = include_str!("../../c/parser/lac.c");
pub const LOCATIONS: &str = include_str!("../../c/parser/locations.c");
pub const MEMORY: &str = include_str!("../../c/parser/memory.c");
pub const MESSAGES: &str = include_str!("../../c/parser/messages.c");
pub const NAMES: &str = include_str!("../../c/parser/names.c");
pub const PARSER: &str = include_str!("../../c/parser/parser.c");
pub const PORTABILITY: &str = include_str!("../../c/parser/portability.c");
pub const PUSH_FUNCTIONS: &str = include_str!("../../c/parser/push_functions.c");
pub const PUSH_STATE: &str = include_str!("../../c/parser/push_state.c");
pub const RECOVERY: &str = include_str!("../../c/parser/recovery.c");
pub const START: &str = include_str!("../../c/parser/start.c");
pub const START_HEADER: &str = include_str!("../../c/parser/start.h");
pub const STEPS: &str = include_str!("../../c/parser/steps.c");
pub const SYMBOL_TRACE: &str = include_str!("../../c/parser/symbol_trace.c");
pub const TABLES: &str = include_str!("../../c/parser/tables.c");
pub const TOKEN_MAP: &str = include_str!("../../c/parser/token_map.c");
pub const TRACE: &str = include_str!("../../c/parser/trace.c");
pub const VARIABLES: &str = include_str!("../../c/parser/variables.c");
