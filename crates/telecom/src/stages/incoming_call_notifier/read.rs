//! Reads handle and presentation into types.

use std::time::Instant;

use callerid_model::{CallRecord, Direction, Invalid, Presentation, Verification, cnap, limits};
use callerid_number::{Address, Dialling, Handle, Role, Withheld};

use super::IncomingCallNotifier;
use crate::call::{Call, Party, Presented};
use crate::error::Error;
use crate::metrics::Asked;
use crate::request::{Callee, PartyChange, Request};
use crate::trail::{Stage, Trail};

const STAGE: Stage = Stage::IncomingCallNotifier;

impl IncomingCallNotifier {
    pub(super) fn read_change(
        &self,
        account: &str,
        record: &CallRecord,
        change: PartyChange,
    ) -> Result<(Call, Presentation), Error> {
        let callee = Callee { account: Some(account), ..Callee::default() };
        let mut request = Request { callee, ..changed(record, change) };
        let mut call = self.read(request, &mut Trail::new(false))?;
        if call.number_key() != record.number_key.as_deref() {
            // What the network said of the old number is not true of the new one.
            request.cnap_name = change.cnap_name.unwrap_or_default();
            request.verification = change.verification;
            call = self.read(request, &mut Trail::new(false))?;
        }
        let presentation = call.presentation(&request);
        Ok((call, presentation))
    }

    pub(super) fn read(&self, request: Request, trail: &mut Trail) -> Result<Call, Error> {
        Invalid::if_longer("called_number", request.callee.number, limits::NUMBER_BYTES)?;
        Invalid::if_longer("number", request.number, limits::NUMBER_BYTES)?;
        Invalid::if_longer("forwarded_from", request.forwarded_from, limits::NUMBER_BYTES)?;
        Invalid::if_longer("cnap_name", request.cnap_name, limits::TEXT_BYTES)?;
        let (asked, snapshot) = (Asked(request.door, Instant::now()), self.snapshot.load_full());
        let line = snapshot.line(request.callee)?.clone();
        let moved = request.region.map(|region| line.account.dialling.moved_to(region));
        let dialling = moved.as_ref().unwrap_or(&line.account.dialling);
        trail.note(STAGE, format_args!("account {:?}, {}", line.account.name, Settings(dialling)));
        if request.free_only {
            // The load test looks for the field's name here, since an earlier server ignores the field.
            trail.note(STAGE, "free_only is set, so no paid directory is asked");
        }

        let handle = Handle::parse(request.number);
        let verification = request.verification.or(Verification::of_handle(&handle));
        let is_incoming = request.direction == Direction::Incoming;
        // Someone who hides their own number when they call for help must still get the call back.
        let calls_for_help = !is_incoming
            && matches!(&handle, Handle::Address(it) if line.is_emergency(it.digits(), dialling.region, request.direction));
        let party = match (request.number_withheld.filter(|_| !calls_for_help), handle) {
            _ if request.conference => Party::Conference,
            (Some(why), _) | (None, Handle::Withheld(why)) => Party::Hidden(why),
            (None, Handle::Voicemail) => Party::Voicemail,
            (None, Handle::Address(address)) => {
                Party::Presented(presented(&address, request, dialling, trail))
            }
        };
        let (party, stand_in) = match party {
            Party::Presented(it) if let Some(why) = it.number.stands_in_for().filter(|_| is_incoming) => {
                trail.note(STAGE, "these digits are what carriers send in place of a number");
                (Party::Hidden(why), Some(it.number))
            }
            party => (party, None),
        };
        // A pass would tell something of a number that may not be shown.
        let counts = is_incoming && (verification.has_failed() || matches!(party, Party::Presented(_)));
        Ok(Call {
            suspicion: None,
            region: dialling.region,
            snapshot,
            line,
            party,
            stand_in,
            is_relayed: request.relayed,
            is_free_only: request.free_only,
            is_name_only: request.name_only,
            asked,
            direction: request.direction,
            verification: if counts { verification } else { Verification::Unknown },
        })
    }
}

/// The call as it was presented, with the change laid over it.
fn changed<'a>(record: &'a CallRecord, change: PartyChange<'a>) -> Request<'a> {
    let old = &record.presentation;
    let still_withheld = Withheld::named(&old.number).filter(|_| old.is_withheld && !change.number_allowed);
    Request {
        number: change.number.unwrap_or(&old.number),
        region: old.region,
        forwarded_from: if change.number.is_none() { &record.caller.forwarded_from } else { "" },
        cnap_name: change.cnap_name.unwrap_or(&old.cnap_name),
        number_withheld: change.number_withheld.or(still_withheld),
        name_withheld: change.name_withheld,
        direction: record.direction,
        verification: change.verification.or(old.verification),
        conference: old.conference && change.number.is_none(),
        ..Request::default()
    }
}

fn presented(address: &Address, request: Request, dialling: &Dialling, trail: &mut Trail) -> Presented {
    let role = match request.direction {
        Direction::Incoming => Role::Caller,
        Direction::Outgoing => Role::Callee,
    };
    let number = dialling.read(address, role);
    for (position, reading) in (1..).zip(number.readings()) {
        let unassigned = reading.public.is_some() && !reading.is_valid();
        let remark = if unassigned { " (not in the numbering plan)" } else { "" };
        trail.note(STAGE, format_args!("reading {position}: {}, {}{remark}", reading.key, reading.basis));
    }
    if number.readings().is_empty() {
        trail.note(
            STAGE,
            "the number field holds neither a number nor a SIP address, so it can match nothing",
        );
    }

    let cnap = cnap::usable(request.cnap_name).filter(|_| !request.name_withheld);
    if cnap.is_none() && !request.cnap_name.is_empty() {
        let why = if request.name_withheld { "may not be shown" } else { "is a placeholder or a number" };
        trail.note(STAGE, format_args!("the network's name {why}, so it is ignored"));
    }
    let forwarder = Some(request.forwarded_from).filter(|it| !it.is_empty());
    let forwarder = forwarder.and_then(|it| Handle::parse(it).into_address());
    Presented {
        digits: address.digits().map(str::to_owned),
        forwarded_from: address.forwarded_from().or(forwarder.as_ref()).map(|line| dialling.read(line, role)),
        number,
        cnap,
    }
}

/// Dialling settings, as `explain` words them.
struct Settings<'a>(&'a Dialling);

impl std::fmt::Display for Settings<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Some(region) = self.0.region else {
            return f.write_str("no region; set one with `callerid account set default --region CODE`");
        };
        write!(f, "region {region}")?;
        for (what, value) in [("area code", &self.0.area_code), ("outside prefix", &self.0.outside_prefix)] {
            value.iter().try_for_each(|value| write!(f, ", {what} {value}"))?;
        }
        if self.0.drops_plus == Some(true) { f.write_str(", trunk drops the +") } else { Ok(()) }
    }
}
