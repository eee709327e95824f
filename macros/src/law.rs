//! The macros for the forms other than the step.

use efmsig_codegen::{Law, LawKernel, ParametricKernel};
use efmsig_engine::{Rational, Tensor, Word};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Expr, Ident, Result};

use crate::call::{MacroCall, at};
use crate::value;

/// The example of a functional in messages.
const FUNCTIONAL: &str = "\"2*[1,0] - [1,1]\"";

pub(crate) fn expected(call: &MacroCall) -> Result<TokenStream> {
    call.allow(&["dim", "depth"])?;
    let (dim, (depth, size)) = (dim(call)?, depth(call)?);
    items(call, Law::Expected { dim, depth }, size)
}

pub(crate) fn ou(call: &MacroCall) -> Result<TokenStream> {
    call.allow(&["order"])?;
    let order = call.required("order", "10")?;
    items(call, Law::Ou { order: value::integer(order, "order", 0..=Word::MAX_LEN - 1)? }, order)
}

pub(crate) fn functional(call: &MacroCall) -> Result<TokenStream> {
    call.allow(&["dim", "functional"])?;
    let text = call.required("functional", FUNCTIONAL)?;
    let dim_from = |least: usize| match call.optional("dim") {
        Some(dim) => value::integer(dim, "dim", least..=Law::MAX_DIM),
        None => Ok(least),
    };
    if let Some(functional) = ParametricKernel::read(&value::text(text, FUNCTIONAL)?) {
        let functional = functional.map_err(|error| at(text, error))?;
        let dim = dim_from(ParametricKernel::least_dim(&functional))?;
        let kernel = ParametricKernel::new(dim, &functional).map_err(|error| at(text, error))?;
        return Ok(kernel.provable_items(&call.name));
    }
    let functional = read(text)?;
    let dim = dim_from(functional.dim().max(1))?;
    items(call, Law::Functional { dim, functional }, text)
}

pub(crate) fn riccati(call: &MacroCall) -> Result<TokenStream> {
    call.allow(&["dim", "functional", "depth"])?;
    let (depth, size) = depth(call)?;
    let law = match (call.optional("functional"), call.optional("dim")) {
        (Some(_), Some(dim)) => {
            return Err(at(
                dim,
                "give `functional` for the words that it reaches, or `dim` for all words, not both",
            ));
        }
        (Some(text), None) => Law::ReachableRiccati { functional: read(text)?, depth },
        (None, _) => Law::Riccati { dim: dim(call)?, depth },
    };
    items(call, law, size)
}

pub(crate) fn log(call: &MacroCall) -> Result<TokenStream> {
    call.allow(&["dim", "depth", "time_letter"])?;
    let (dim, (depth, size)) = (dim(call)?, depth(call)?);
    let time_letter = call
        .optional("time_letter")
        .map_or(Ok(true), |flag| value::boolean(flag, "time_letter"))?;
    items(call, Law::Log { dim, depth, time_letter }, size)
}

fn dim(call: &MacroCall) -> Result<usize> {
    value::integer(call.required("dim", "1")?, "dim", 1..=Law::MAX_DIM)
}

fn depth(call: &MacroCall) -> Result<(usize, &Expr)> {
    let depth = call.required("depth", "4")?;
    Ok((value::integer(depth, "depth", 1..=Word::MAX_LEN)?, depth))
}

fn read(text: &Expr) -> Result<Tensor<Rational>> {
    let functional = value::text(text, FUNCTIONAL)?.parse().map_err(|error| at(text, error))?;
    Law::check_functional(&functional).map_err(|error| at(text, error))?;
    Ok(functional)
}

/// `size` is the field to underline if the kernel is refused.
fn items(call: &MacroCall, law: Law, size: &Expr) -> Result<TokenStream> {
    Ok(LawKernel::new(law).map_err(|error| at(size, error))?.provable_items(&call.name))
}

/// Has all that a correct call of any of these macros could have declared.
pub(crate) fn stub(name: &Ident) -> TokenStream {
    let (step, never) = (crate::kernel::stub(name), quote!({ ::core::unreachable!() }));
    let values = quote!(::efmsig::Result<[f64; 1]>);
    quote! {
        #step

        #[allow(dead_code, missing_docs)]
        impl #name {
            pub fn expected_signature(_: &[f64], _: f64) -> #values #never
            pub fn coefficients(_: &[f64], _: f64) -> #values #never
            pub fn log_signature(_: &[f64]) -> #values #never
            pub fn functional() -> ::efmsig::Functional #never
            pub fn value(_: &::efmsig::Stream<Self>) -> f64 #never
            pub fn forecast(_: &[f64], _: &::efmsig::Brownian, _: f64) -> ::efmsig::Result<::efmsig::Forecast> #never
            pub fn system() -> ::efmsig::RiccatiSystem #never
        }
    }
}
