//! An item of `--columns`.

use std::str::FromStr;

use efmsig::Channel;
use efmsig_transform::internal::{split_plain_suffixes, split_suffixes};

use crate::table::Asked;

/// What a name with suffixes may mean, each with the channel if it has any suffix. `tank:level` is
/// a column of that name, or else the level of `tank`.
#[derive(Clone)]
pub struct Column(Vec<(Asked, Option<Channel>)>);

impl Column {
    /// A column of an earlier table. The clock may have another name now.
    pub fn known(name: &str, channel: Channel) -> Self {
        Self(vec![meaning((if is_cycle(channel) { "" } else { name }, Some(channel)))])
    }

    pub fn asked(&self) -> Vec<Asked> {
        self.0.iter().map(|(asked, _)| asked.clone()).collect()
    }

    /// The channel of one of its meanings, unless that has no suffix.
    pub fn channel(&self, meaning: usize) -> Option<Channel> {
        self.0[meaning].1
    }

    /// The fewest letters that it can give.
    pub fn letters(&self) -> usize {
        Channel::dim(&[self.channel(0).unwrap_or_default()])
    }

    pub fn may_be_cycle(&self) -> bool {
        self.0.iter().any(|(_, channel)| channel.is_some_and(is_cycle))
    }
}

impl FromStr for Column {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let plain = split_plain_suffixes(text).map_err(|error| error.to_string())?;
        let with_role = split_suffixes(text).ok().filter(|other| *other != plain);
        Ok(Self([plain].into_iter().chain(with_role).map(meaning).collect()))
    }
}

fn meaning((name, channel): (&str, Option<Channel>)) -> (Asked, Option<Channel>) {
    let asked = if channel.is_some_and(is_cycle) { Asked::Dates } else { Asked::Column };
    (asked(name.to_owned()), channel)
}

fn is_cycle(channel: Channel) -> bool {
    channel.role.period().is_some()
}
