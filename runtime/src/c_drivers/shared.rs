//! The passages that C and C++ parsers have in common.

/// Each by the name of the hole that it fills.
pub const PARTS: &[(&str, &str)] = &[
    ("actions", include_str!("../../c/shared/actions.c")),
    ("casts", include_str!("../../c/shared/casts.h")),
    ("compiler_hints", include_str!("../../c/shared/compiler_hints.h")),
    ("debug_default", include_str!("../../c/shared/debug_default.h")),
    ("exit_macros", include_str!("../../c/shared/exit_macros.h")),
    ("lookup", include_str!("../../c/shared/lookup.c")),
    ("unshifted", include_str!("../../c/shared/unshifted.c")),
    ("message_format", include_str!("../../c/shared/message_format.c")),
    ("store_expected", include_str!("../../c/shared/store_expected.c")),
    ("translation", include_str!("../../c/shared/translation.h")),
    ("translation_mark", include_str!("../../c/shared/translation_mark.h")),
    ("unused_attribute", include_str!("../../c/shared/unused_attribute.h")),
];
