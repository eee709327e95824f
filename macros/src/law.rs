//! The macros for the forms other than the step.

use efmsig_codegen::{Law, LawKernel};
use efmsig_engine::{Rational, Tensor, Word};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Expr, Ident, Result};

use crate::request::{Request, at};
use crate::value;

pub(crate) fn expected(request: &Request) -> Result<TokenStream> {
    request.allow(&["dim", "depth"])?;
    let (dim, (depth, size)) = (dim(request)?, depth(request)?);
    items(request, Law::Expected { dim, depth }, size)
}

pub(crate) fn ou(request: &Request) -> Result<TokenStream> {
    request.allow(&["order"])?;
    let order = request.required("order", "10")?;
    items(request, Law::Ou { order: value::integer(order, "order", 0..=Word::MAX_LEN - 1)? }, order)
}

pub(crate) fn functional(request: &Request) -> Result<TokenStream> {
    request.allow(&["dim", "functional"])?;
    let text = request.required("functional", "\"2*[1,0] - [1,1]\"")?;
    let functional = read(text)?;
    let dim = request.optional("dim").map_or(Ok(functional.dim().max(1)), |dim| {
        value::integer(dim, "dim", functional.dim().max(1)..=Law::MAX_DIM)
    })?;
    items(request, Law::Functional { dim, functional }, text)
}

pub(crate) fn riccati(request: &Request) -> Result<TokenStream> {
    request.allow(&["dim", "functional", "depth"])?;
    let (depth, size) = depth(request)?;
    let law = match (request.optional("functional"), request.optional("dim")) {
        (Some(_), Some(dim)) => {
            return Err(at(
                dim,
                "give `functional` for the words that it reaches, or `dim` for all words, not both",
            ));
        }
        (Some(text), None) => Law::ReachableRiccati { functional: read(text)?, depth },
        (None, _) => Law::Riccati { dim: dim(request)?, depth },
    };
    items(request, law, size)
}

pub(crate) fn log(request: &Request) -> Result<TokenStream> {
    request.allow(&["dim", "depth", "time_letter"])?;
    let (dim, (depth, size)) = (dim(request)?, depth(request)?);
    let time_letter = request
        .optional("time_letter")
        .map_or(Ok(true), |flag| value::boolean(flag, "time_letter"))?;
    items(request, Law::Log { dim, depth, time_letter }, size)
}

fn dim(request: &Request) -> Result<usize> {
    value::integer(request.required("dim", "1")?, "dim", 1..=Law::MAX_DIM)
}

fn depth(request: &Request) -> Result<(usize, &Expr)> {
    let depth = request.required("depth", "4")?;
    Ok((value::integer(depth, "depth", 1..=Word::MAX_LEN)?, depth))
}

fn read(text: &Expr) -> Result<Tensor<Rational>> {
    let functional =
        value::text(text, "\"2*[1,0] - [1,1]\"")?.parse().map_err(|error| at(text, error))?;
    Law::check_functional(&functional).map_err(|error| at(text, error))?;
    Ok(functional)
}

/// `size` is the field to underline if the kernel is refused.
fn items(request: &Request, law: Law, size: &Expr) -> Result<TokenStream> {
    Ok(LawKernel::new(law).map_err(|error| at(size, error))?.items(&request.name))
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
