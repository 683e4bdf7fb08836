//! What the GLR parser adds to the deterministic C parser.

pub const AMBIGUITY: &str = include_str!("../../c/glr/ambiguity.c");
pub const FOREST: &str = include_str!("../../c/glr/forest.c");
pub const GRAPH: &str = include_str!("../../c/glr/graph.c");
pub const LIMITS: &str = include_str!("../../c/glr/limits.c");
pub const REPLAY: &str = include_str!("../../c/glr/replay.c");
pub const SPLIT: &str = include_str!("../../c/glr/split.c");
pub const SUPPORT: &str = include_str!("../../c/glr/support.c");
