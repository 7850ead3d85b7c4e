//! Stage one: finds the account, and reads handle and presentation into types.

use std::sync::Arc;

use arc_swap::ArcSwap;
use callerid_model::{DEFAULT, Invalid, limits};
use callerid_number::{Address, Dialling, Handle, Role};
use callerid_store::Result;

use crate::call::{Call, Party, Presented};
use crate::snapshot::Snapshot;
use crate::trail::{Stage, Trail};
use crate::{Answer, CallsManager, Deadline, Direction, Request, cnap};

const STAGE: Stage = Stage::IncomingCallNotifier;

/// Where every door hands in a call.
pub struct IncomingCallNotifier {
    pub(crate) snapshot: Arc<ArcSwap<Snapshot>>,
    pub(crate) calls: CallsManager,
}

impl IncomingCallNotifier {
    /// Says who is calling, by the deadline, and leaves no trace.
    /// It fails only for an unknown account or a field past its limit.
    pub async fn lookup(&self, request: Request<'_>, deadline: Deadline) -> Result<Answer> {
        let mut trail = Trail::new(request.explain);
        let call = self.read(request, &mut trail)?;
        Ok(self.calls.answer(&call, deadline, trail).await)
    }

    fn read(&self, request: Request, trail: &mut Trail) -> Result<Call> {
        Invalid::if_longer("number", request.number, limits::NUMBER_BYTES)?;
        Invalid::if_longer("cnap_name", request.cnap_name, limits::TEXT_BYTES)?;
        let snapshot = self.snapshot.load_full();
        let line = snapshot.line(request.account.unwrap_or(DEFAULT))?.clone();
        let moved = request.region.map(|region| line.account.dialling.moved_to(region));
        let dialling = moved.as_ref().unwrap_or(&line.account.dialling);
        trail.note(STAGE, format_args!("account {:?}, {}", line.account.name, Settings(dialling)));

        let handle = Handle::parse(request.number);
        let failed_in_uri = matches!(&handle, Handle::Address(address) if address.failed_verification());
        let party = match (request.number_withheld, handle) {
            _ if request.conference => Party::Conference,
            (Some(why), _) | (None, Handle::Withheld(why)) => Party::Hidden(why),
            (None, Handle::Voicemail) => Party::Voicemail,
            (None, Handle::Address(address)) => {
                Party::Presented(presented(&address, request, dialling, trail))
            }
        };
        Ok(Call {
            region: dialling.region,
            snapshot,
            line,
            party,
            direction: request.direction,
            failed_verification: request.direction == Direction::Incoming
                && request.failed_verification.unwrap_or(failed_in_uri),
        })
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
    Presented {
        digits: address.digits().map(str::to_owned),
        forwarded_from: address.forwarded_from().map(|line| dialling.read(line, role)),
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
