//! A channel as people type it: `price:log:squares`.

use crate::channel::ChannelRules;
use crate::error::NewError;
use crate::{Channel, Error, Result, Role};

/// The suffixes, for messages.
pub const SUFFIXES: &str = "transforms apply once each, in the order :log, :cumsum, one of :moves, \
                            :level and :squares, and :leadlag";

const ROLES: [(&str, Role); 6] = [
    ("moves", Role::Moves),
    ("level", Role::Level),
    ("squares", Role::Squares),
    ("season", Role::Season),
    ("weekday", Role::Weekday),
    ("hour", Role::Hour),
];

/// The name in `text`, and the channel if it has any suffix. Anything else after a colon is part of
/// the name.
pub fn split_suffixes(text: &str) -> Result<(&str, Option<Channel>)> {
    split(text, &ROLES)
}

/// The same, but a role is part of the name, as it is in a column called `tank:level`.
pub fn split_plain_suffixes(text: &str) -> Result<(&str, Option<Channel>)> {
    split(text, &[])
}

fn split<'a>(text: &'a str, roles: &[(&str, Role)]) -> Result<(&'a str, Option<Channel>)> {
    let (mut name, mut found, mut latest) = (text.trim(), None, usize::MAX);
    while let Some((rest, suffix)) = name.rsplit_once(':') {
        let (channel, suffix): (Channel, _) = (found.unwrap_or_default(), suffix.to_lowercase());
        let (place, channel) = match (&*suffix, roles.iter().find(|(name, _)| *name == suffix)) {
            ("log", _) => (0, channel.log()),
            ("cumsum", _) => (1, channel.cumsum()),
            (_, Some(&(_, role))) => (2, channel.role(role)),
            ("leadlag" | "lead-lag", _) => (3, channel.lead_lag()),
            _ => break,
        };
        if place >= std::mem::replace(&mut latest, place) {
            return Err(Error::input(SUFFIXES));
        }
        channel.check()?;
        (name, found) = (rest, Some(channel));
    }
    Ok((name, found))
}

/// What [`split_suffixes`] reads as `channel` of `column`.
pub fn spell_suffixes(column: &str, channel: Channel) -> String {
    let role = ROLES[1..].iter().find(|(_, role)| *role == channel.role).map(|&(name, _)| name);
    let [log, cumsum, lead_lag] =
        [(channel.log, "log"), (channel.cumsum, "cumsum"), (channel.lead_lag, "leadlag")]
            .map(|(is_on, suffix)| is_on.then_some(suffix));
    let parts: Vec<_> = [Some(column), log, cumsum, role, lead_lag].into_iter().flatten().collect();
    parts.join(":")
}
