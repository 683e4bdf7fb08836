//! The sizes and limits of a run, and the flags that set them.

use std::ops::RangeInclusive;

pub const MAX_INSTRUCTIONS: usize = 1 << 24;
pub const MAX_DATA_WORDS: usize = 1 << 28;
/// The system hands out only the pages that a program touches, so this costs nothing.
pub const DEFAULT_DATA_WORDS: usize = 1 << 24;

/// `None` stands for the default.
#[derive(Clone, Copy, Debug, Default)]
pub struct Settings {
    pub instruction_words: Option<usize>,
    pub data_words: Option<usize>,
    pub max_steps: Option<u64>,
    pub count_steps: bool,
}

impl Settings {
    /// Obeys the long option `name`. `tm` and `tinypas` share these.
    pub fn set(&mut self, name: &str, words: &mut lexopt::Parser) -> Result<(), lexopt::Error> {
        let mut number = |range: RangeInclusive<u64>| -> Result<u64, lexopt::Error> {
            let word = words.value()?;
            let word = word.to_string_lossy();
            word.parse().ok().filter(|number| range.contains(number)).ok_or_else(|| {
                let (low, high) = range.into_inner();
                format!("--{name} takes a number from {low} to {high}, not `{word}`").into()
            })
        };
        match name {
            "imem" => self.instruction_words = Some(number(1..=MAX_INSTRUCTIONS as u64)? as usize),
            "dmem" => self.data_words = Some(number(1..=MAX_DATA_WORDS as u64)? as usize),
            "max-steps" => self.max_steps = Some(number(1..=u64::MAX)?),
            "count" => self.count_steps = true,
            _ => return Err(lexopt::Error::UnexpectedOption(format!("--{name}"))),
        }
        Ok(())
    }
}
