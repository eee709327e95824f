//! The model file: JSON with a `format` and a `version`.
//!
//! | Version | Layout | Written for |
//! |---|---|---|
//! | 1 | `given_words` | A fit on given words |
//! | 2 | `given_words` | The same, if a channel has a role, which version 1 cannot say |
//! | 2 | `members` | A model that was read in this version |
//! | 3 | `members` | A model that a search has found: it adds horizons, encodings and the `rules` for rows |
//!
//! `reader` is the one way in for all of them. Every later release must read them too.

mod given_words;
mod header;
mod members;
mod reader;
mod words;

pub(crate) use given_words::GivenWordsFile;
pub(crate) use words::listed_words;
