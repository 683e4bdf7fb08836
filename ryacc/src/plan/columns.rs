//! Which column of the tables belongs to each token.

use ryacc_common::id::IdVec;

use super::{States, TokenMap};
use crate::grammar::{Grammar, TokenId};

/// Codes can be columns if there are at most this many, and two more for each token.
const MOST_CODE_COLUMNS: usize = 512;

#[derive(Clone, Debug)]
pub struct Columns {
    pub of_token: IdVec<TokenId, u32>,
    /// Present if columns are the scanner's codes, which saves a load for each token. The two
    /// columns after that many are for `error`, and for all tokens that no code stands for.
    pub code_count: Option<usize>,
}

impl Columns {
    /// A token's column is its own number.
    pub fn by_kind(grammar: &Grammar) -> Self {
        Self { of_token: grammar.tokens().map(TokenId::raw).collect(), code_count: None }
    }

    /// `None` if the codes are far apart, or an action has no code of its own.
    pub(super) fn by_code(grammar: &Grammar, states: &States<'_>, map: &TokenMap) -> Option<Self> {
        let count = map.near.len();
        if !map.far.is_empty() || count > MOST_CODE_COLUMNS + 2 * grammar.token_count {
            return None;
        }
        let (error, unknown) = (count as u32, count as u32 + 1);
        let mut of_token: IdVec<TokenId, u32> = vec![unknown; grammar.token_count].into();
        (map.near.iter().zip(0..)).for_each(|(&token, code)| of_token[token] = code);
        (of_token[TokenId::ERROR], of_token[TokenId::UNDEFINED]) = (error, unknown);
        let mut actions = states.table.rows.iter().flat_map(|row| &row.actions);
        actions
            .all(|&(token, _)| of_token[token] != unknown)
            .then_some(Self { of_token, code_count: Some(count) })
    }

    pub(super) fn count(&self) -> usize {
        self.code_count.map_or(self.of_token.len(), |codes| codes + 2)
    }
}
