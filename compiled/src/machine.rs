//! The interpreter, which takes a block of points through all instructions at a time.

use pulp::{Arch, Simd, WithSimd};

use crate::block::{Block, POINTS, compensated_fma};
use crate::instructions::{Instruction, Instructions};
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
    fn with_simd<S: Simd>(self, _: S) -> Self::Output {
        let Self { instructions, arguments, results } = self;
        let mut registers = vec![Block::ZERO; instructions.registers];
        let mut inversion = Inversion::new(instructions.most_nodes);
        let points = results.first().map_or(0, |result| result.len());
        for start in (0..points).step_by(POINTS) {
            for instruction in &instructions.list {
                let read = |register: usize| &registers[register].0;
                match *instruction {
                    Instruction::Argument(to, place) => {
                        registers[to] = load(arguments[place], start)
                    }
                    Instruction::Number(to, value) => registers[to] = Block::splat(value),
                    Instruction::Add(to, a, b) => {
                        let (a, b) = (read(a), read(b));
                        registers[to] = Block::from_fn(|i| a[i] + b[i]);
                    }
                    Instruction::Mul(to, a, b) => {
                        let (a, b) = (read(a), read(b));
                        registers[to] = Block::from_fn(|i| a[i] * b[i]);
                    }
                    Instruction::Div(to, a, b) => {
                        let (a, b) = (read(a), read(b));
                        registers[to] = Block::from_fn(|i| a[i] / b[i]);
                    }
                    Instruction::Fma(to, a, b, c) => {
                        let (a, b, c) = (read(a), read(b), read(c));
                        registers[to] = Block::from_fn(|i| a[i].mul_add(b[i], c[i]));
                    }
                    Instruction::CompensatedFma([value, error], [a, b, c]) => {
                        let pair =
                            |[value, error]: [usize; 2]| [&registers[value], &registers[error]];
                        [registers[value], registers[error]] =
                            compensated_fma(pair(a), pair(b), pair(c));
                    }
                    Instruction::Invert { result, offset, ref nodes, ref numerator } => {
                        for (block, &node) in inversion.nodes.iter_mut().zip(nodes) {
                            *block = registers[node];
                        }
                        for (blocks, &[value, error]) in
                            inversion.numerator.iter_mut().zip(numerator)
                        {
                            (blocks[0], blocks[1]) = (registers[value], registers[error]);
                        }
                        registers[result] =
                            inversion.run(&registers[offset], nodes.len(), numerator.len() - 1);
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

/// The values from `start` on. The last one fills what is left of the block.
#[inline(always)]
fn load(values: &[f64], start: usize) -> Block {
    match (values.get(start..).and_then(<[f64]>::first_chunk), values) {
        (Some(&whole), _) => Block(whole),
        (None, &[only]) => Block::splat(only),
        (None, _) => Block::from_fn(|i| values[(start + i).min(values.len() - 1)]),
    }
}

#[inline(always)]
fn store(block: &Block, values: &mut [f64], start: usize) -> Result<(), Undefined> {
    if block.any(f64::is_nan) {
        let first = block.0.iter().position(|value| value.is_nan()).unwrap_or(0);
        return Err(Undefined { point: start + first });
    }
    let values = &mut values[start..];
    match values.first_chunk_mut() {
        Some(whole) => *whole = block.0,
        None => values.copy_from_slice(&block.0[..values.len()]),
    }
    Ok(())
}
