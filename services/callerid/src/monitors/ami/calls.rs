//! Makes calls of Asterisk's channels. The ids are those that the shipped dialplan sends, so both can report one call.

use std::collections::HashMap;
use std::time::Duration;

use callerid_model::{Cause, Direction, Leg};
use jiff::Timestamp;

use super::channel::{Channel, PRESENTATION, Whole, endpoint, is_first, is_local, withholds};
use super::message::Message;
use crate::monitors::reports::{Part, Party, Reports};

/// The most channels that are followed at a time.
pub(super) const CHANNELS: usize = 20_000;

pub(super) const EVENTS: [&str; 9] = [
    "Newchannel",
    "DialBegin",
    "DialEnd",
    "Pickup",
    "QueueCallerJoin",
    "AttendedTransfer",
    "Hold",
    "Unhold",
    "Hangup",
];

pub(super) fn is_mailbox(application: &str) -> bool {
    ["VoiceMail", "MinivmRecord"].iter().any(|it| it.eq_ignore_ascii_case(application))
}

pub(super) struct Calls<'a> {
    reports: &'a Reports<'a>,
    /// By `Uniqueid`.
    channels: HashMap<String, Channel>,
}

impl<'a> Calls<'a> {
    pub(super) fn new(reports: &'a Reports<'a>) -> Calls<'a> {
        Calls { reports, channels: HashMap::new() }
    }

    /// Whether a leg that was reported over an earlier connection goes on.
    pub(super) fn has(&self, leg: &Leg) -> bool {
        let is_it = |part: &Part| part.call_id == leg.call_id && part.device == leg.device;
        self.channels.get(&leg.call_id).is_some_and(|first| first.parts().any(is_it))
            || self.channels.values().any(|channel| channel.name == leg.device)
    }

    /// Notes a new channel. Its call is reported only once it rings somewhere or ends, so that a dialplan, which knows more
    /// of the caller, is first.
    pub(super) fn open(&mut self, event: &Message, is_withheld: bool, time: Timestamp) {
        let (name, number) = (event.get("Channel"), event.get("CallerIDNum"));
        if is_local(name) || self.channels.len() >= CHANNELS {
            return;
        }

        let channel = Channel {
            name: name.into(),
            call_id: event.get("Linkedid").into(),
            is_offered: false,
            is_holding: false,
            // Later the name may be one from a private book.
            party: Party {
                number: number.into(),
                name: event.get("CallerIDName").into(),
                is_withheld,
                ..Party::default()
            },
            extension: self.extension(name, number),
            whole: is_first(event).then(|| Whole {
                dialled: event.get("Exten").into(),
                began: time,
                part: None,
                went_to_mailbox: false,
            }),
            part: None,
        };
        self.channels.entry(event.get("Uniqueid").into()).or_insert(channel);
    }

    /// A phone's extension is its name, or else its number. Any caller can claim a short number, so that counts only if an
    /// account owns it.
    fn extension(&self, name: &str, number: &str) -> Option<String> {
        let is_internal = |text: &&str| {
            text.bytes().all(|it| it.is_ascii_digit()) && self.reports.extension(text).is_internal
        };
        let owned = || Some(number).filter(is_internal).filter(|it| self.reports.is_owned(it));
        Some(endpoint(name)).filter(is_internal).or_else(owned).map(Into::into)
    }

    /// Takes up a channel that was there before the connection. First channels come first.
    pub(super) fn resume(&mut self, listed: &Message, is_withheld: bool, dialled: &str, now: Timestamp) {
        let id = listed.get("Uniqueid");
        if self.channels.contains_key(id) {
            return;
        }
        let age = listed
            .get("Duration")
            .split(':')
            .fold(0u64, |sum, part| sum.saturating_mul(60).saturating_add(part.parse().unwrap_or(0)));
        let began = now.checked_sub(Duration::from_secs(age)).unwrap_or(now);
        self.open(listed, is_withheld, began);
        let Some(channel) = self.channels.get_mut(id) else { return };
        channel.party.name.clear();
        match &mut channel.whole {
            Some(whole) => {
                whole.dialled = if dialled.is_empty() { listed.get("Exten") } else { dialled }.into();
                whole.went_to_mailbox = is_mailbox(listed.get("Application"));
                self.report(id);
            }
            None => {
                self.ring(id, listed.get("Linkedid"), listed.get("CallerIDNum"), began);
                // If the answer was seen before, its earlier time stands.
                if listed.get("ChannelStateDesc") == "Up" {
                    self.answer(id, now);
                }
            }
        }
    }

    pub(super) fn take(&mut self, event: &Message, time: Timestamp) {
        let (id, dialled) = (event.get("Uniqueid"), event.get("DestUniqueid"));
        // A `Local` channel acts for the first channel of its call.
        let actor = if is_local(event.get("Channel")) { event.get("Linkedid") } else { id };
        // The channel may have been gone before it could be asked.
        if event.variable(PRESENTATION).is_some_and(withholds) {
            self.channels.entry(id.into()).and_modify(|channel| channel.party.is_withheld = true);
        }
        match event.get("Event") {
            "DialBegin" => {
                let whole = self.channels.get_mut(id).and_then(|it| it.whole.as_mut());
                // A call that Asterisk makes for a phone has no number until it dials.
                whole
                    .filter(|it| it.part.is_none() && matches!(&*it.dialled, "" | "s"))
                    .into_iter()
                    .for_each(|it| it.dialled = event.get("Exten").into());
                self.report(actor);
                self.ring(dialled, actor, event.get("DestCallerIDNum"), time);
            }
            "DialEnd" if event.get("DialStatus") == "ANSWER" && !id.is_empty() => {
                // After a pickup or an early transfer, it is not the channel that was dialled, or not by this one.
                self.ring(dialled, actor, event.get("DestCallerIDNum"), time);
                self.answer(dialled, time);
            }
            "Pickup" => {
                let (call_id, device) = (event.get("TargetLinkedid"), event.get("TargetChannel"));
                let extension = self
                    .extension(device, event.get("TargetCallerIDNum"))
                    .filter(|it| self.reports.is_owned(it));
                let part = extension.map(|own_number| Part {
                    call_id: call_id.into(),
                    own_number,
                    device: device.into(),
                });
                part.inspect(|part| self.reports.end(part, Cause::AnsweredElsewhere));
            }
            "QueueCallerJoin" => self.report(actor),
            "Newexten" => {
                self.channels
                    .get_mut(actor)
                    .into_iter()
                    .flat_map(|it| &mut it.whole)
                    .for_each(|it| it.went_to_mailbox = true);
                self.report(actor);
            }
            "AttendedTransfer" if event.get("Result") == "Success" => {
                let target = event.get("TransferTargetUniqueid");
                self.ring(
                    target,
                    event.get("TransfereeUniqueid"),
                    event.get("TransferTargetCallerIDNum"),
                    time,
                );
                self.answer(target, time);
            }
            "Hold" | "Unhold" => self.hold(id, event.get("Event") == "Hold"),
            "Hangup" => self.close(id, event.get("Cause").parse().map_or(Cause::Remote, Cause::of_q850)),
            _ => {}
        }
    }

    /// Reports the call that a channel is the first of, unless that has been done.
    fn report(&mut self, id: &str) {
        let Some(channel) = self.channels.get_mut(id) else { return };
        let Some(whole) = channel.whole.as_ref().filter(|it| it.part.is_none()) else { return };
        let (part, party, direction) = channel.call(whole);
        self.reports.begin(&part, &party, direction, whole.began);
        channel.party.verification = self.reports.verification(&part);
        channel.whole.iter_mut().for_each(|whole| whole.part = Some(part.clone()));
    }

    /// A channel is offered the call of another: it is dialled, picks that up, or has it transferred to it.
    fn ring(&mut self, id: &str, caller: &str, number: &str, time: Timestamp) {
        let Some((call_id, party)) =
            self.channels.get(caller).map(|it| (it.call_id.clone(), it.party.clone()))
        else {
            return;
        };
        let is_new = |it: &&Channel| !it.is_offered || it.call_id != call_id;
        let Some(extension) = self.channels.get(id).filter(is_new).map(|it| self.extension(&it.name, number))
        else {
            return;
        };
        let Some(channel) = self.channels.get_mut(id) else { return };
        // The call that it was in is over for it. A phone that picks one up has made none of its own.
        channel.parts().for_each(|old| self.reports.end(old, Cause::Pulled));
        (channel.call_id, channel.is_offered, channel.whole) = (call_id.clone(), true, None);
        if channel.extension.is_none() {
            (channel.party, channel.extension) =
                (Party { number: number.into(), ..Party::default() }, extension);
        }
        let extension = channel.extension.clone().filter(|it| self.reports.is_owned(it));
        channel.part = extension.map(|own_number| Part { call_id, own_number, device: channel.name.clone() });
        channel.part.iter().for_each(|part| self.reports.begin(part, &party, Direction::Incoming, time));
    }

    /// A person has answered. A menu or a mailbox answers the caller's channel too, but never one that was dialled.
    fn answer(&self, id: &str, time: Timestamp) {
        let Some(channel) = self.channels.get(id) else { return };
        for part in self.parts_with(channel) {
            self.reports.answer(part, channel.extension.as_deref().unwrap_or_default(), time);
            self.reports.hold(part, channel.is_holding && channel.extension.is_some());
        }
    }

    fn hold(&mut self, id: &str, is_held: bool) {
        self.channels.entry(id.into()).and_modify(|channel| channel.is_holding = is_held);
        let phone = self.channels.get(id).filter(|it| it.extension.is_some());
        phone
            .into_iter()
            .flat_map(|it| self.parts_with(it))
            .for_each(|part| self.reports.hold(part, is_held));
    }

    /// A channel's own part, and the whole of its call.
    fn parts_with<'b>(&'b self, channel: &'b Channel) -> impl Iterator<Item = &'b Part> {
        let whole = self.channels.get(&channel.call_id).and_then(|first| first.whole.as_ref()?.part.as_ref());
        channel.part.iter().chain(whole)
    }

    fn close(&mut self, id: &str, cause: Cause) {
        self.report(id);
        let Some(channel) = self.channels.remove(id) else { return };
        let went_to_mailbox =
            channel.extension.is_none() && channel.whole.as_ref().is_some_and(|it| it.went_to_mailbox);
        channel
            .parts()
            .for_each(|part| self.reports.end(part, if went_to_mailbox { Cause::Voicemail } else { cause }));
    }
}
