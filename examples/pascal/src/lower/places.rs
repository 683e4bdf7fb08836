//! Variables, their elements and their fields: finding, reading and writing them.

use super::Lowering;
use crate::check::tree::{self, Expr, ExprKind, MAIN, RoutineId, VariableId};
use crate::check::types::Shape;
use crate::operators::Relation;
use crate::tac::{Address, Call, Comparison, Op, Operand, Temp, Value, ZERO};

/// Larger values are copied or cleared by a loop.
const MAX_UNROLLED_WORDS: i32 = 8;

#[derive(Clone, Copy)]
pub(super) enum Place {
    Temp(Temp),
    Memory(Address),
}

impl Place {
    pub(super) fn address(self) -> Address {
        match self {
            Self::Memory(address) => address,
            Self::Temp(_) => unreachable!("whatever needs an address is laid out in memory"),
        }
    }
}

pub(super) fn frame_address(offset: i32, variable: Option<VariableId>) -> Address {
    Address { in_frame: true, index: ZERO, offset, variable }
}

impl Lowering<'_> {
    pub(super) fn place(&mut self, expr: &Expr) -> Place {
        match &expr.kind {
            ExprKind::Variable(id) => self.variable(*id),
            ExprKind::Field(record, offset) => {
                Place::Memory(self.place(record).address().plus(*offset))
            }
            ExprKind::Element(array, index) => Place::Memory(self.element(array, index)),
            ExprKind::Call(call @ tree::Call { returned: Some(returned), .. }) => {
                self.call(call);
                self.variable(*returned)
            }
            _ => unreachable!("the checker lets nothing else be a place"),
        }
    }

    pub(super) fn variable(&mut self, id: VariableId) -> Place {
        let (owner, home) = (self.program.variables[id].owner, self.layout.homes[id]);
        let own_word = frame_address(home.offset, Some(id));
        let place = match self.temps.get(&id) {
            Some(&temp) => Place::Temp(temp),
            None if owner == MAIN => Place::Memory(Address { in_frame: false, ..own_word }),
            None if owner == self.id => Place::Memory(own_word),
            None => {
                Place::Memory(Address { in_frame: false, index: self.frame(owner), ..own_word })
            }
        };
        if home.is_indirect { Place::Memory(Address::behind(self.load(place))) } else { place }
    }

    /// The frame pointer of `routine`, which is this one or encloses it.
    pub(super) fn frame(&mut self, routine: RoutineId) -> Operand {
        let enclosing =
            std::iter::successors(Some(self.id), |&id| self.program.routines[id].parent);
        let links = enclosing.take_while(|&id| id != routine).count();
        if links == 0 {
            return self.compute(Value::AddressOf(frame_address(0, None)));
        }
        while self.outer_frames.len() < links {
            let name = format!("%link{}", self.outer_frames.len() + 1);
            self.outer_frames.push(self.out.temps.push(Some(name)));
        }
        self.outer_frames[links - 1].into()
    }

    fn element(&mut self, array: &Expr, index: &Expr) -> Address {
        let &Shape::Array { index: bounds, element } = self.program.types.shape(array.ty) else {
            unreachable!("the checker lets only arrays be indexed");
        };
        let start = self.place(array).address();
        let position = self.stored(index);
        self.at(index.span, |this| {
            let above = Comparison::new(position, Relation::GreaterOrEqual, bounds.low);
            this.emit(Op::Check(above, bounds));
            // Past the first check, the distance to the upper bound fits unless that is negative.
            let below = Comparison::new(position, Relation::LessOrEqual, bounds.high);
            this.emit(Op::Check(Comparison { is_near: bounds.high >= 0, ..below }, bounds));
        });
        let words = self.program.types.words(element);
        let distance = self.product(position, words.into());
        self.indexed(start, distance).plus(bounds.low.wrapping_mul(-words))
    }

    fn indexed(&mut self, address: Address, words: Operand) -> Address {
        Address { index: self.sum(address.index, words), ..address }
    }

    pub(super) fn load(&mut self, place: Place) -> Operand {
        match place {
            Place::Temp(temp) => temp.into(),
            Place::Memory(address) => self.compute(Value::Load(address)),
        }
    }

    pub(super) fn store(&mut self, place: Place, value: Operand) {
        let variable = match place {
            Place::Temp(variable) => variable,
            Place::Memory(address) => return self.emit(Op::Store(address, value)),
        };
        // A value that was made just now can be made in its place.
        match self.out.code.last_mut().map(|instruction| &mut instruction.op) {
            Some(
                Op::Assign(made, _) | Op::Read(made) | Op::Call(Call { result: Some(made), .. }),
            ) if value == Operand::Temp(*made) && self.out.temps[*made].is_none() => {
                *made = variable;
            }
            _ => self.copy(variable, value),
        }
    }

    /// Copies `words` words from `source`, or without one clears them.
    pub(super) fn fill(&mut self, target: Address, source: Option<Address>, words: i32) {
        if words <= MAX_UNROLLED_WORDS {
            for word in 0..words {
                self.fill_word(target.plus(word), source.map(|source| source.plus(word)));
            }
            return;
        }
        let (word, again) = (self.copied(words.into()), self.new_label());
        self.mark(again);
        self.add_to(word, -1);
        let source = source.map(|source| self.indexed(source, word.into()));
        let target = self.indexed(target, word.into());
        self.fill_word(target, source);
        self.jump_if(word, Relation::Greater, 0, again);
    }

    fn fill_word(&mut self, target: Address, source: Option<Address>) {
        let value = source.map_or(ZERO, |source| self.compute(Value::Load(source)));
        self.emit(Op::Store(target, value));
    }
}
