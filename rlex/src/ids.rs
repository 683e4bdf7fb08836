//! The index types.

use ryacc_common::define_id;

define_id! {
    /// A rule with a pattern, in the order of the spec. `<<EOF>>` rules have no number.
    pub RuleId
}
define_id! {
    /// A start condition, in the order of declaration; also its value in the scanner.
    pub ConditionId
}
define_id!(pub ActionId);
define_id! {
    /// A state of a deterministic automaton.
    pub StateId
}
define_id!(pub NfaId);
define_id! {
    /// One of the distinct byte sets of an automaton.
    pub SetId
}

impl RuleId {
    /// The rule's `yy_act`, which counts from 1.
    pub const fn number(self) -> u32 {
        self.0 + 1
    }
}

impl ConditionId {
    pub const INITIAL: Self = Self(0);
}
