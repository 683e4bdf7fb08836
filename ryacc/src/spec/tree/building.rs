//! Writes the types of the nonterminals, and the expressions that build the tree.

use ryacc_common::diagnostic::Reported;

use super::naming::Sorts;
use super::{Constructions, Deriver, Operand, Part};
use crate::grammar::RuleId;
use crate::spec::shorthand_values::tuple;
use crate::tree::{Content, Count, KindId, Sort};

fn container(part: &Part) -> &'static str {
    if part.is_queue { "yyr::VecDeque" } else { "yyr::Vec" }
}

fn value(operand: &Operand) -> String {
    let number = operand.position + 1;
    match operand.index {
        _ if operand.is_raw => {
            format!("yyr::Leaf {{ value: ${number}, span: yyr::Clone::clone(&@{number}) }}")
        }
        Some(index) => format!("${number}.{index}"),
        None => format!("${number}"),
    }
}

impl Deriver<'_, '_> {
    pub(super) fn construct(&mut self, sorts: &Sorts) -> Result<Constructions, Reported> {
        for symbol in self.shapes.ids() {
            let types: Vec<String> =
                self.shapes[symbol].iter().map(|part| self.part_type(part, sorts)).collect();
            let derived = &mut self.draft.entries[symbol].symbol;
            if !types.is_empty() {
                (derived.tag, derived.tag_span) = (Some(tuple(&types)), derived.span);
            }
        }
        let mut constructions = Vec::new();
        for (node, rules) in self.rules_by_node() {
            for (&rule, operands) in rules.iter().zip(self.node_operands(&rules)) {
                let size = self.fields[node].iter().map(|field| field.name.len() + 16).sum();
                self.draft.charge(size, self.draft.rules[rule].rule.span)?;
                constructions.push((rule, self.node(rule, node, &operands, sorts)));
            }
        }
        for rule in self
            .derived_rules()
            .into_iter()
            .filter(|&rule| self.marks[rule].is_none())
            .collect::<Vec<_>>()
        {
            let shape = self.shapes[self.draft.rules[rule].rule.lhs].clone();
            let operands = self.operands(rule);
            let expression = match &shape[..] {
                [only] => self.gather(&operands.iter().collect::<Vec<_>>(), only, sorts),
                parts => {
                    let gather = |(operand, part)| self.gather(&[operand], part, sorts);
                    tuple(&operands.iter().zip(parts).map(gather).collect::<Vec<_>>())
                }
            };
            // Without an action the parser can skip the rule.
            if expression != "$1" || self.draft.rules[rule].code.is_some() {
                constructions.push((rule, expression));
            }
        }
        Ok(Constructions(constructions))
    }

    fn part_type(&self, part: &Part, sorts: &Sorts) -> String {
        let item = self.tree.rust_type(sorts[&part.kinds]);
        match part.count {
            Count::One => item,
            Count::Optional => format!("yyr::Option<{item}>"),
            Count::Many => format!("{}<{item}>", container(part)),
        }
    }

    fn node(&mut self, rule: RuleId, node: KindId, operands: &[Operand], sorts: &Sorts) -> String {
        let kind = self.tree.kinds[node].clone();
        let mut made = format!("tree::{} {{ ", kind.name);
        if let Content::Node(fields) = &kind.content {
            for (field, part) in fields.iter().zip(self.fields[node].clone()) {
                let own: Vec<&Operand> =
                    operands.iter().filter(|own| own.part.name == field.name).collect();
                made += &format!("{}: {}, ", field.identifier(), self.gather(&own, &part, sorts));
            }
        }
        made += "span: yyr::Clone::clone(&@$) }";
        if kind.is_boxed {
            made = format!("yyr::Child::new({made})");
        }
        let target = self.shapes[self.draft.rules[rule].rule.lhs][0].clone();
        let made = self.widen(made, Sort::Kind(node), sorts[&target.kinds]);
        if target.count == Count::One { made } else { format!("yyr::Some({made})") }
    }

    /// `item` as a value of the type `to`, which has all the kinds of `from`.
    fn widen(&mut self, item: String, from: Sort, to: Sort) -> String {
        let name = self.tree.name(to);
        match (from, to) {
            (Sort::Domain(narrow), Sort::Domain(wide)) if narrow != wide => {
                let converted = format!(
                    "<tree::{name}{} as ::core::convert::From<_>>::from({item})",
                    self.tree.domains[wide].generics.arguments()
                );
                self.tree.widenings.insert((narrow, wide));
                converted
            }
            (Sort::Kind(kind), Sort::Domain(_)) => {
                let variant = format!("tree::{name}::{}", self.tree.name(from));
                match self.tree.is_leaf(kind) || self.tree.kinds[kind].is_boxed {
                    true => format!("{variant}({item})"),
                    false => format!("{variant}(yyr::Child::new({item}))"),
                }
            }
            _ => item,
        }
    }

    /// The operand with its items widened: a value, an `Option` or an iterator, as it has them.
    fn widened(&mut self, operand: &Operand, target: &Part, sorts: &Sorts) -> String {
        let (from, to) = (sorts[&operand.part.kinds], sorts[&target.kinds]);
        let items = if operand.part.count == Count::Many { ".into_iter()" } else { "" };
        match operand.part.count {
            Count::One => self.widen(value(operand), from, to),
            _ if from == to => format!("{}{items}", value(operand)),
            _ => format!(
                "{}{items}.map(|yyitem| {})",
                value(operand),
                self.widen("yyitem".into(), from, to)
            ),
        }
    }

    /// The value of `target`, from the operands that go into it.
    fn gather(&mut self, operands: &[&Operand], target: &Part, sorts: &Sorts) -> String {
        match (target.count, operands) {
            (Count::Many, _) => self.list(operands, target, sorts),
            (Count::Optional, [only]) if only.part.count == Count::One => {
                format!("yyr::Some({})", self.widened(only, target, sorts))
            }
            (_, [only]) => self.widened(only, target, sorts),
            _ => "yyr::None".to_owned(),
        }
    }

    /// A list that is already of the right type grows in place, at the end that is cheap for it.
    fn list(&mut self, operands: &[&Operand], target: &Part, sorts: &Sorts) -> String {
        let fits = |Operand { part, .. }: &&Operand| {
            (part.count, &part.kinds, part.is_queue)
                == (Count::Many, &target.kinds, target.is_queue)
        };
        let base = if target.is_queue {
            operands.iter().rposition(fits)
        } else {
            operands.iter().position(fits)
        };
        let start = base
            .map_or_else(|| format!("{}::new()", container(target)), |base| value(operands[base]));
        let (before, after) =
            base.map_or((&[][..], operands), |base| (&operands[..base], &operands[base + 1..]));
        let mut items = |operand: &Operand| match operand.part.count {
            Count::One => format!("[{}]", self.widened(operand, target, sorts)),
            _ => self.widened(operand, target, sorts),
        };
        let mut steps = String::new();
        for operand in before.iter().rev() {
            let items = format!("::core::iter::IntoIterator::into_iter({})", items(operand));
            steps += &format!("for yyitem in {items}.rev() {{ yylist.insert(0, yyitem); }} ");
        }
        for operand in after {
            steps += &format!("yylist.extend({}); ", items(operand));
        }
        if steps.is_empty() {
            start
        } else {
            format!("{{ let mut yylist = {start}; {steps}yylist }}")
        }
    }
}
