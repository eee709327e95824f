//! An item of `--columns`.

use std::str::FromStr;

use efmsig::Channel;
use efmsig_tables::{Selector, ValueKind};
use efmsig_transform::internal::{split_plain_suffixes, split_suffixes};

use crate::failure::Result;

/// The ways to read a name with suffixes. `tank:level` is a column of that name, or else the level of `tank`.
#[derive(Clone)]
pub struct ColumnSpec {
    alternatives: Vec<NamedChannel>,
}

#[derive(Clone)]
struct NamedChannel {
    name: String,
    /// `None` without a suffix.
    channel: Option<Channel>,
}

impl ColumnSpec {
    /// A column of an earlier table. The clock may have another name in this one.
    pub fn known(name: &str, channel: Channel) -> Self {
        let name = if is_cycle(channel) { "" } else { name }.to_owned();
        Self { alternatives: vec![NamedChannel { name, channel: Some(channel) }] }
    }

    /// What to look for in the table, for each alternative.
    pub fn selectors(&self) -> Vec<Selector> {
        let selector = |NamedChannel { name, channel }: &NamedChannel| Selector {
            name: name.clone(),
            kind: value_kind(channel.unwrap_or_default()),
        };
        self.alternatives.iter().map(selector).collect()
    }

    /// The channel of one alternative, unless that has no suffix.
    pub fn channel(&self, alternative: usize) -> Option<Channel> {
        self.alternatives[alternative].channel
    }

    /// The fewest letters that it can give.
    pub fn letters(&self) -> usize {
        Channel::dim(&[self.channel(0).unwrap_or_default()])
    }

    pub fn may_be_cycle(&self) -> bool {
        self.alternatives.iter().any(|named| named.channel.is_some_and(is_cycle))
    }
}

impl FromStr for ColumnSpec {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let plain = split_plain_suffixes(text).map_err(|error| error.to_string())?;
        let with_role = split_suffixes(text).ok().filter(|other| *other != plain);
        let named = |(name, channel): (&str, _)| NamedChannel { name: name.to_owned(), channel };
        Ok(Self { alternatives: [plain].into_iter().chain(with_role).map(named).collect() })
    }
}

fn value_kind(channel: Channel) -> ValueKind {
    if is_cycle(channel) { ValueKind::Date } else { ValueKind::of(channel.cumsum, channel.log) }
}

fn is_cycle(channel: Channel) -> bool {
    channel.role.period().is_some()
}
