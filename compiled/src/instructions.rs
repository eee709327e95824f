//! The steps of a formula as instructions on as few registers as they need.

use std::collections::HashMap;

use efmsig_codegen::Id;
use efmsig_codegen::formula::{Operation, Step};

/// The number of a register.
pub(crate) type Register = usize;

/// The registers of a value and of its rounding error.
pub(crate) type Pair = [Register; 2];

/// The register that always holds 0.
pub(crate) const ZERO: Register = 0;

/// So many numbers have a register of their own. Any others are written each time they are needed.
const MOST_CONSTANTS: usize = 16;

/// A value and its rounding error.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Operand {
    Registers(Pair),
    Number([f64; 2]),
}

/// The register that is written comes first.
#[derive(Clone, Debug)]
pub(crate) enum Instruction {
    Argument(Register, usize),
    Number(Register, f64),
    Add(Register, Register, Register),
    Mul(Register, Register, Register),
    Div(Register, Register, Register),
    Fma(Register, Register, Register, Register),
    /// The second factor is a number, or has a rounding error.
    CompensatedFma(Pair, [Pair; 2], Operand),
    /// A step of Horner's rule: the same, for a second factor that has none.
    Horner(Pair, Operand, Register, Operand),
    Invert {
        result: Register,
        offset: Register,
        nodes: Vec<Register>,
        numerator: Vec<Pair>,
    },
    /// Hands over the result with this number.
    Result(usize, Register),
}

#[derive(Clone, Debug)]
pub(crate) struct Instructions {
    pub list: Vec<Instruction>,
    pub registers: usize,
    /// The registers that no instruction writes, with their values.
    pub constants: Vec<(Register, f64)>,
    /// The most nodes of any inversion.
    pub most_nodes: usize,
}

impl Instructions {
    /// The instructions for those of `steps` that lead to the `wanted` ones.
    pub fn new(steps: &[Step], wanted: &[Id]) -> Self {
        let mut results = vec![Vec::new(); steps.len()];
        wanted.iter().enumerate().for_each(|(number, &id)| results[id].push(number));
        let mut last_reader: Vec<Option<Id>> = vec![None; steps.len()];
        for (id, step) in steps.iter().enumerate().rev() {
            if last_reader[id].is_some() || !results[id].is_empty() {
                for read in step.operation.operands().into_iter().chain([id]) {
                    last_reader[read].get_or_insert(id);
                }
            }
        }
        let mut writer = Writer {
            steps,
            list: Vec::new(),
            registers: ZERO + 1,
            constants: HashMap::new(),
            free: Vec::new(),
            borrowed: Vec::new(),
            held: vec![[ZERO; 2]; steps.len()],
        };
        for (id, step) in steps.iter().enumerate().filter(|&(id, _)| last_reader[id].is_some()) {
            writer.step(id);
            for &number in &results[id] {
                let register = writer.rounded(id);
                writer.list.push(Instruction::Result(number, register));
            }
            writer.free.append(&mut writer.borrowed);
            for read in step.operation.operands().into_iter().chain([id]) {
                if last_reader[read] == Some(id) {
                    let registers = std::mem::replace(&mut writer.held[read], [ZERO; 2]);
                    writer.free.extend(registers.into_iter().filter(|&register| register != ZERO));
                }
            }
        }
        let node_count = |instruction: &Instruction| match instruction {
            Instruction::Invert { nodes, .. } => nodes.len(),
            _ => 0,
        };
        let most_nodes = writer.list.iter().map(node_count).max().unwrap_or(0);
        let constants = writer.constants.into_iter();
        let constants =
            constants.map(|(bits, register)| (register, f64::from_bits(bits))).collect();
        Self { list: writer.list, registers: writer.registers, constants, most_nodes }
    }
}

struct Writer<'a> {
    steps: &'a [Step],
    list: Vec<Instruction>,
    registers: usize,
    /// The register of each constant, by its bits.
    constants: HashMap<u64, Register>,
    free: Vec<Register>,
    /// The registers that are free again after this step.
    borrowed: Vec<Register>,
    /// Where the value of each step is while it is still needed. Numbers are not kept.
    held: Vec<Pair>,
}

impl Writer<'_> {
    fn step(&mut self, id: Id) {
        let step = &self.steps[id];
        if matches!(step.operation, Operation::Number { .. }) {
            return;
        }
        let result = self.allocate();
        self.held[id] = [result, if step.is_compensated { self.allocate() } else { ZERO }];
        let instruction = match (&step.operation, step.is_compensated) {
            (&Operation::Argument(place), _) => Instruction::Argument(result, place),
            (&Operation::Add(a, c), true) => Instruction::Horner(
                self.held[id],
                self.operand(a),
                self.number(1.0),
                self.operand(c),
            ),
            (&Operation::Mul(a, b), true) => {
                self.compensated_fma(id, a, b, Operand::Number([0.0; 2]))
            }
            (&Operation::Fma(a, b, c), true) => self.compensated_fma(id, a, b, self.operand(c)),
            (&Operation::Add(a, b), _) => {
                Instruction::Add(result, self.rounded(a), self.rounded(b))
            }
            (&Operation::Mul(a, b), _) => {
                Instruction::Mul(result, self.rounded(a), self.rounded(b))
            }
            (&Operation::Div(a, b), _) => {
                Instruction::Div(result, self.rounded(a), self.rounded(b))
            }
            (&Operation::Fma(a, b, c), _) => {
                Instruction::Fma(result, self.rounded(a), self.rounded(b), self.rounded(c))
            }
            (Operation::Invert { offset, nodes, numerator }, _) => Instruction::Invert {
                result,
                offset: self.rounded(*offset),
                nodes: nodes.iter().map(|&id| self.rounded(id)).collect(),
                numerator: numerator.iter().map(|&id| self.pair(id)).collect(),
            },
            (Operation::Number { .. }, _) => return,
        };
        self.list.push(instruction);
    }

    fn compensated_fma(&mut self, id: Id, a: Id, b: Id, term: Operand) -> Instruction {
        match (self.operand(a), self.operand(b)) {
            (other, Operand::Registers([exact, ZERO]))
            | (Operand::Registers([exact, ZERO]), other) => {
                Instruction::Horner(self.held[id], other, exact, term)
            }
            _ => Instruction::CompensatedFma(self.held[id], [self.pair(a), self.pair(b)], term),
        }
    }

    fn operand(&self, id: Id) -> Operand {
        match self.steps[id].operation {
            Operation::Number { value, error, .. } => Operand::Number([value, error]),
            _ => Operand::Registers(self.held[id]),
        }
    }

    fn pair(&mut self, id: Id) -> Pair {
        match self.steps[id].operation {
            Operation::Number { value, error, .. } => [self.number(value), self.number(error)],
            _ => self.held[id],
        }
    }

    /// A register with the plain value of a step.
    fn rounded(&mut self, id: Id) -> Register {
        match (&self.steps[id].operation, self.held[id]) {
            (&Operation::Number { value, .. }, _) => self.number(value),
            (_, [value, ZERO]) => value,
            (_, [value, error]) => {
                let sum = self.borrow();
                self.list.push(Instruction::Add(sum, value, error));
                sum
            }
        }
    }

    fn number(&mut self, value: f64) -> Register {
        if value == 0.0 {
            return ZERO;
        } else if let Some(&register) = self.constants.get(&value.to_bits()) {
            return register;
        } else if self.constants.len() < MOST_CONSTANTS {
            self.constants.insert(value.to_bits(), self.registers);
            self.registers += 1;
            return self.registers - 1;
        }
        let register = self.borrow();
        self.list.push(Instruction::Number(register, value));
        register
    }

    fn borrow(&mut self) -> Register {
        let register = self.allocate();
        self.borrowed.push(register);
        register
    }

    fn allocate(&mut self) -> Register {
        self.free.pop().unwrap_or_else(|| {
            self.registers += 1;
            self.registers - 1
        })
    }
}
