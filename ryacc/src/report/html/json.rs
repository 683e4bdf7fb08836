//! Just enough JSON, safe to put inside a `<script>` element.

use ryacc_common::text;

pub fn string(text: &str) -> String {
    let mut out = String::from('"');
    for character in text::readable(text).chars() {
        match character {
            '"' | '\\' => out.extend(['\\', character]),
            '\0'..' ' | '<' | '>' | '&' => put!(out, "\\u{:04x}", u32::from(character)),
            _ => out.push(character),
        }
    }
    out + "\""
}

/// `values` display as JSON.
pub fn array(values: impl IntoIterator<Item = impl std::fmt::Display>) -> String {
    let mut out = String::from('[');
    for value in values {
        let comma = if out.len() > 1 { "," } else { "" };
        put!(out, "{comma}{value}");
    }
    out + "]"
}

/// Fields that are empty lists or `false` are left out.
pub fn object<const N: usize>(fields: [(&str, String); N]) -> String {
    let present = fields.iter().filter(|(_, value)| value != "[]" && value != "false");
    let fields: Vec<String> = present.map(|(name, value)| format!("\"{name}\":{value}")).collect();
    format!("{{{}}}", fields.join(","))
}
