//! The C++ parser class.

pub const AUTOMATON: &str = include_str!("../../c/cxx/automaton.cc");
pub const CLASS: &str = include_str!("../../c/cxx/class.hh");
pub const DRIVER: &str = include_str!("../../c/cxx/driver.cc");
pub const HEADER: &str = include_str!("../../c/cxx/header.hh");
pub const INTERFACE: &str = include_str!("../../c/cxx/interface.hh");
pub const LAC: &str = include_str!("../../c/cxx/lac.cc");
pub const LOCATIONS: &str = include_str!("../../c/cxx/locations.hh");
pub const LOCATION_FILE: &str = include_str!("../../c/cxx/location_file.hh");
pub const LOOP: &str = include_str!("../../c/cxx/loop.cc");
pub const MACROS: &str = include_str!("../../c/cxx/macros.hh");
pub const MEMBERS: &str = include_str!("../../c/cxx/members.cc");
pub const PARSER: &str = include_str!("../../c/cxx/parser.cc");
pub const POSITION_FILE: &str = include_str!("../../c/cxx/position_file.hh");
pub const RECOVERY: &str = include_str!("../../c/cxx/recovery.cc");
pub const REPORTS: &str = include_str!("../../c/cxx/reports.cc");
pub const STACK: &str = include_str!("../../c/cxx/stack.cc");
pub const STACK_CLASS: &str = include_str!("../../c/cxx/stack.hh");
pub const STACK_FILE: &str = include_str!("../../c/cxx/stack_file.hh");
pub const STEPS: &str = include_str!("../../c/cxx/steps.cc");
pub const SYMBOLS: &str = include_str!("../../c/cxx/symbols.hh");
pub const TOKEN_CONSTRUCTOR: &str = include_str!("../../c/cxx/token_constructor.hh");
pub const TOKEN_MAKER: &str = include_str!("../../c/cxx/token_maker.hh");
pub const TRACE: &str = include_str!("../../c/cxx/trace.cc");
pub const VARIANT: &str = include_str!("../../c/cxx/variant.hh");
