//! The enums that protobuf and the model have in common.

use callerid_api::v1;
use callerid_model::{
    Action, Attestation, BlocklistPreset, CallEvent, CallType, Cause, DateOrder, Direction, NoticePreset,
    Preset, Reason, Source, SyncOutcome, SyncPreset,
};

/// A model enum with a protobuf twin.
pub(super) trait Wire: Sized {
    /// The value for an enum field.
    fn to_wire(self) -> i32;
    /// `None` for an unspecified value, and for one from a newer client.
    fn from_wire(value: i32) -> Option<Self>;
}

macro_rules! twins {
    ($($model:ident = $wire:ident { $($variant:ident),+ })+) => {$(
        impl Wire for $model {
            fn to_wire(self) -> i32 {
                match self { $($model::$variant => v1::$wire::$variant.into()),+ }
            }

            fn from_wire(value: i32) -> Option<$model> {
                [$($model::$variant),+].into_iter().find(|variant| variant.to_wire() == value)
            }
        }
    )+};
}

twins! {
    Action = Action { Ring, Silence, Voicemail, Busy, Unreachable, Ignore, Decline }
    Attestation = Attestation { A, B, C }
    CallType = CallType {
        InProgress, Incoming, Outgoing, Missed, Rejected, Blocked, Voicemail, AnsweredElsewhere, OutcomeUnknown
    }
    Cause = DisconnectCause {
        Local, Remote, Cancelled, Missed, Rejected, Busy, Restricted, Error, AnsweredElsewhere, Pulled, Voicemail,
        Expired
    }
    Direction = Direction { Incoming, Outgoing }
    Reason = Reason {
        NoObjection, Outgoing, EmergencyNumber, EmergencyCallback, AccountDisabled, NumberRule, ContactBlocked,
        SendToVoicemail, PrefixRule, Blocklist, ClassRule, DoNotDisturb, Starred, InCaseOfEmergency, RepeatCaller,
        TooManyRinging
    }
    Source = Source { Conference, Hidden, Emergency, Voicemail, Contact, Directory, Cnap, Number }
    Preset = Preset { Opencnam, Twilio, Telnyx }
    BlocklistPreset = BlocklistPreset { Phoneblock, Ftc, France }
    SyncPreset = SyncPreset { MicrosoftContacts, MicrosoftStaff, Google }
    SyncOutcome = SyncOutcome { Done, Partial, Failed, Held }
    CallEvent = NoticeEvent { Ringing, Answered, Missed, Blocked, Ended }
    NoticePreset = NoticePreset { Ntfy, Slack }
    DateOrder = DateOrder { DayFirst, MonthFirst }
}
