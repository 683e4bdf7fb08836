//! The file of `--tables-file`, which `loader.c` reads and `docs/from-flex.md` describes.

use ryacc_common::code::integer_type;
use ryacc_common::template::Bindings;
use ryacc_common::text;

const MAGIC: u32 = u32::from_be_bytes(*b"RLEX");
const VERSION: u32 = 1;

pub struct TablesFile {
    count: usize,
    /// The bytes of each number.
    width: usize,
    kind: &'static str,
    data: Vec<u8>,
}

impl TablesFile {
    pub fn new(numbers: Vec<u32>) -> Self {
        let greatest = numbers.iter().copied().max().unwrap_or(0);
        let width = match greatest {
            ..=0xFF => 1,
            0x100..=0xFFFF => 2,
            _ => 4,
        };
        let data = numbers.iter().flat_map(|it| it.to_be_bytes().into_iter().skip(4 - width));
        let kind = integer_type(0, greatest.into());
        Self { count: numbers.len(), width, kind, data: data.collect() }
    }

    /// FNV-1a.
    fn checksum(&self) -> u32 {
        let add = |sum: u32, &byte| (sum ^ u32::from(byte)).wrapping_mul(16_777_619);
        self.data.iter().fold(2_166_136_261, add)
    }

    pub fn bind(&self, bindings: &mut Bindings) {
        bindings
            .text("tables_magic", format_args!("{MAGIC:#X}"))
            .text("tables_version", VERSION)
            .text("tables_checksum", format_args!("{:#X}", self.checksum()))
            .text("loaded_type", self.kind)
            .text("loaded_count", self.count)
            .text("loaded_width", self.width);
    }

    pub fn into_bytes(self, prefix: &str) -> Vec<u8> {
        let name = [&text::encode(prefix), &b"tables"[..]].concat();
        let head = [MAGIC, VERSION, name.len() as u32, self.data.len() as u32, self.checksum()];
        head.into_iter().flat_map(u32::to_be_bytes).chain(name).chain(self.data).collect()
    }
}
