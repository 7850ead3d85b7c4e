//! What a protobuf message will take in memory, found from its bytes and its descriptor without decoding it.

use std::rc::Rc;

use callerid_model::memory::{DECODED_BYTES, Excess};
use prost::encoding::{DecodeContext, WireType, decode_key, decode_varint, skip_field};
use prost_reflect::{FieldDescriptor, Kind, MessageDescriptor};

use crate::refusal::{self, Refusal};

/// A text or a list takes so much beside its content, and no number takes more.
const FIELD_BYTES: usize = 24;
/// prost decodes no deeper.
const DEPTH: usize = 100;

/// Refuses a message with too long a list, or one that is too heavy in all.
pub(super) fn weigh(message: &[u8], descriptor: &MessageDescriptor) -> Result<usize, Refusal> {
    let mut scales = Scales::default();
    scales.add(message, descriptor, 0).map(|()| message.len() + scales.structure)
}

/// Fields, each after its number.
type Holders = Rc<[(u32, FieldDescriptor)]>;

#[derive(Default)]
struct Scales {
    structure: usize,
    /// The footprint of each type that has been met.
    footprints: Vec<(MessageDescriptor, usize)>,
    /// Its fields that can hold more than their own bytes.
    holders: Vec<(MessageDescriptor, Holders)>,
}

impl Scales {
    fn add(&mut self, message: &[u8], descriptor: &MessageDescriptor, depth: usize) -> Result<(), Refusal> {
        if depth > DEPTH {
            return Err(malformed());
        }
        if message.is_empty() {
            return Ok(());
        }
        let holders = self.holders(descriptor);
        let mut tally = Vec::from_iter(holders.iter().map(|(number, field)| (*number, field, 0)));
        for_each_field(message, |number, content| {
            let found = tally.iter_mut().find(|(own, ..)| *own == number);
            found.into_iter().for_each(|(_, field, count)| *count += entries(field, content));
            Ok(())
        })?;

        for (number, field, count) in tally.into_iter().filter(|(.., count)| *count > 0) {
            Excess::if_longer(field.name(), count)?;
            let kind = field.kind();
            // A growing list keeps as much room again.
            let room = count * if field.is_list() { 2 } else { 1 };
            self.structure += room * kind.as_message().map_or(FIELD_BYTES, |inner| self.footprint(inner));
            if self.structure > DECODED_BYTES {
                return Err(Excess::Decoded.into());
            }
            if let Kind::Message(inner) = kind {
                for_each_field(message, |own, content| {
                    if own == number { self.add(content, &inner, depth + 1) } else { Ok(()) }
                })?;
            }
        }
        Ok(())
    }

    fn holders(&mut self, descriptor: &MessageDescriptor) -> Holders {
        if let Some((_, holders)) = self.holders.iter().find(|(known, _)| known == descriptor) {
            return holders.clone();
        }
        let holds_more = |field: &FieldDescriptor| field.is_list() || field.kind().as_message().is_some();
        let holders =
            Holders::from_iter(descriptor.fields().filter(holds_more).map(|field| (field.number(), field)));
        self.holders.push((descriptor.clone(), holders.clone()));
        holders
    }

    /// The size of a message's struct, in which those of its single fields lie, set or not.
    fn footprint(&mut self, descriptor: &MessageDescriptor) -> usize {
        if let Some((_, size)) = self.footprints.iter().find(|(known, _)| known == descriptor) {
            return *size;
        }
        // A type that holds itself does so by a pointer.
        let index = self.footprints.len();
        self.footprints.push((descriptor.clone(), FIELD_BYTES));
        let size = |field: FieldDescriptor| match field.kind() {
            Kind::Message(inner) if !field.is_list() => self.footprint(&inner),
            _ => FIELD_BYTES,
        };
        self.footprints[index].1 = descriptor.fields().map(size).sum::<usize>().max(FIELD_BYTES);
        self.footprints[index].1
    }
}

fn for_each_field(
    mut message: &[u8],
    mut visit: impl FnMut(u32, &[u8]) -> Result<(), Refusal>,
) -> Result<(), Refusal> {
    while !message.is_empty() {
        let (number, content) = next_field(&mut message).ok_or_else(malformed)?;
        visit(number, content)?;
    }
    Ok(())
}

/// A field's number, and its content if that has a length.
fn next_field<'a>(bytes: &mut &'a [u8]) -> Option<(u32, &'a [u8])> {
    let (number, wire_type) = decode_key(bytes).ok()?;
    if wire_type != WireType::LengthDelimited {
        return skip_field(wire_type, number, bytes, DecodeContext::default())
            .ok()
            .map(|()| (number, &[][..]));
    }
    let length = usize::try_from(decode_varint(bytes).ok()?).ok()?;
    bytes.split_off(..length).map(|content| (number, content))
}

/// Numbers are packed into one field, at a byte or more each.
fn entries(field: &FieldDescriptor, content: &[u8]) -> usize {
    match field.kind() {
        Kind::Message(_) | Kind::String | Kind::Bytes => 1,
        _ => content.len().max(1),
    }
}

fn malformed() -> Refusal {
    Refusal::new(
        refusal::Kind::Invalid,
        "INVALID_MESSAGE",
        "the request is no protobuf message of this RPC's type",
    )
}

#[cfg(test)]
mod tests {
    use callerid_api::v1;
    use prost::Message;

    use super::*;
    use crate::doors::grpc::METHODS;

    fn input(name: &str) -> MessageDescriptor {
        METHODS.iter().find(|it| it.descriptor.name() == name).unwrap().descriptor.input()
    }

    #[test]
    fn no_list_of_any_rpc_can_be_long() {
        let mut tried = 0;
        for descriptor in METHODS.iter().map(|method| method.descriptor.input()) {
            for field in descriptor.fields().filter(FieldDescriptor::is_list) {
                let flood = [(field.number() << 3 | 2) as u8, 0].repeat(20_000);
                assert!(
                    weigh(&flood, &descriptor).unwrap_err().message.starts_with(field.name()),
                    "{field:?}"
                );
                tried += 1;
            }
        }
        assert!(tried > 3);
    }

    #[test]
    fn a_weight_is_no_less_than_the_structs_take() {
        let contact = v1::Contact { phones: vec![v1::Phone::default(); 9], ..Default::default() };
        let create = v1::CreateContactRequest { contact: Some(contact), ..Default::default() };
        let write = v1::ContactWrite { write: Some(v1::contact_write::Write::Create(create)) };
        let batch = v1::WriteContactsRequest { writes: vec![write; 1_000] };
        let taken = 1_024 * size_of::<v1::ContactWrite>() + 1_000 * 16 * size_of::<v1::Phone>();
        assert!(
            (taken..5 * taken).contains(&weigh(&batch.encode_to_vec(), &input("WriteContacts")).unwrap())
        );
    }
}
