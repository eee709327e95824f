//! The interpreter, which takes a block of points through all instructions at a time.

use pulp::{Arch, Simd, WithSimd};

use crate::block::{Block, Compensated};
use crate::instructions::{Instruction, Instructions, Operand, Pair};
use crate::inversion::Inversion;

/// A result that is NaN.
pub(crate) struct Undefined {
    pub point: usize,
}

/// Writes each result at each point, on the best SIMD level. All `results` have one length, and each
/// of `arguments` has that length or the length 1.
pub(crate) fn run(
    instructions: &Instructions,
    arguments: &[&[f64]],
    results: &mut [&mut [f64]],
) -> Result<(), Undefined> {
    Arch::new().dispatch(Work { instructions, arguments, results })
}

struct Work<'a, 'b> {
    instructions: &'a Instructions,
    arguments: &'a [&'a [f64]],
    results: &'a mut [&'b mut [f64]],
}

impl WithSimd for Work<'_, '_> {
    type Output = Result<(), Undefined>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let Self { instructions, arguments, results } = self;
        let zero = Block::splat(simd, 0.0);
        let registers = &mut vec![zero; instructions.registers][..];
        for &(register, value) in &instructions.constants {
            registers[register] = zero.all(value);
        }
        let mut inversion = Inversion::new(zero, instructions.most_nodes);
        let points = results.first().map_or(0, |result| result.len());
        for start in (0..points).step_by(Block::<S>::POINTS) {
            for instruction in &instructions.list {
                match *instruction {
                    Instruction::Argument(to, place) => {
                        load(&mut registers[to], arguments[place], start)
                    }
                    Instruction::Number(to, value) => registers[to] = zero.all(value),
                    Instruction::Add(to, a, b) => registers[to] = registers[a] + registers[b],
                    Instruction::Mul(to, a, b) => registers[to] = registers[a] * registers[b],
                    Instruction::Div(to, a, b) => registers[to] = registers[a] / registers[b],
                    Instruction::Fma(to, a, b, c) => {
                        registers[to] = registers[a].mul_add(registers[b], registers[c]);
                    }
                    Instruction::CompensatedFma([value, error], [a, b], c) => {
                        let (a, b) = (pair(registers, a), pair(registers, b));
                        let result = a.mul_add(b.value, operand(registers, c));
                        registers[value] = result.value;
                        registers[error] = a.value.mul_add(b.error, result.error);
                    }
                    Instruction::Horner([value, error], a, b, c) => {
                        let result =
                            operand(registers, a).mul_add(registers[b], operand(registers, c));
                        (registers[value], registers[error]) = (result.value, result.error);
                    }
                    Instruction::Invert { result, offset, ref nodes, ref numerator } => {
                        for (block, &node) in inversion.nodes.iter_mut().zip(nodes) {
                            *block = registers[node];
                        }
                        for (blocks, &term) in inversion.numerator.iter_mut().zip(numerator) {
                            *blocks = pair(registers, term);
                        }
                        registers[result] =
                            inversion.run(registers[offset], nodes.len(), numerator.len() - 1);
                    }
                    Instruction::Result(number, from) => {
                        store(&registers[from], results[number], start)?;
                    }
                }
            }
        }
        Ok(())
    }
}

#[inline(always)]
fn pair<S: Simd>(registers: &[Block<S>], [value, error]: Pair) -> Compensated<S> {
    Compensated { value: registers[value], error: registers[error] }
}

#[inline(always)]
fn operand<S: Simd>(registers: &[Block<S>], operand: Operand) -> Compensated<S> {
    match operand {
        Operand::Registers(held) => pair(registers, held),
        Operand::Number([value, error]) => {
            Compensated { value: registers[0].all(value), error: registers[0].all(error) }
        }
    }
}

/// The values from `start` on. The last one fills what is left of the block.
#[inline(always)]
fn load<S: Simd>(block: &mut Block<S>, values: &[f64], start: usize) {
    if let Some(whole) = values.get(start..start + Block::<S>::POINTS) {
        block.points_mut().copy_from_slice(whole);
    } else {
        *block = block.all(values[values.len() - 1]);
        if let Some(rest) = values.get(start..) {
            block.points_mut()[..rest.len()].copy_from_slice(rest);
        }
    }
}

#[inline(always)]
fn store<S: Simd>(block: &Block<S>, values: &mut [f64], start: usize) -> Result<(), Undefined> {
    if block.differs_from(*block) {
        let first = block.points().iter().position(|value| value.is_nan()).unwrap_or(0);
        return Err(Undefined { point: start + first });
    }
    let values = &mut values[start..];
    match values.get_mut(..Block::<S>::POINTS) {
        Some(whole) => whole.copy_from_slice(block.points()),
        None => values.copy_from_slice(&block.points()[..values.len()]),
    }
    Ok(())
}
