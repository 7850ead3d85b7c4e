//! Numbers and byte strings in as few bytes as they need, one after another. `card_numbers` stores them so.

/// Writes them. A number takes a byte for each seven bits, lowest first, and a string follows its length.
#[derive(Default)]
pub(crate) struct Packer(pub(crate) Vec<u8>);

/// Reads them back, and gives `None` at the end.
#[derive(Clone, Copy)]
pub(crate) struct Unpacker<'a>(pub(crate) &'a [u8]);

impl Packer {
    pub(crate) fn number(&mut self, mut number: u64) -> &mut Packer {
        while number > 0x7F {
            self.0.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.0.push(number as u8);
        self
    }

    pub(crate) fn bytes(&mut self, bytes: impl AsRef<[u8]>) -> &mut Packer {
        self.number(bytes.as_ref().len() as u64).0.extend_from_slice(bytes.as_ref());
        self
    }

    /// Its length counts from 1, and 0 stands for none.
    pub(crate) fn optional(&mut self, bytes: Option<impl AsRef<[u8]>>) -> &mut Packer {
        let Some(bytes) = bytes else { return self.number(0) };
        self.number(bytes.as_ref().len() as u64 + 1).0.extend_from_slice(bytes.as_ref());
        self
    }
}

impl<'a> Unpacker<'a> {
    pub(crate) fn number(&mut self) -> Option<u64> {
        let mut number = 0;
        for shift in (0..u64::BITS).step_by(7) {
            let byte = *self.0.split_off_first()?;
            number |= u64::from(byte & 0x7F) << shift;
            if byte <= 0x7F {
                return Some(number);
            }
        }
        None
    }

    pub(crate) fn bytes(&mut self) -> Option<&'a [u8]> {
        let length = self.number()?;
        self.0.split_off(..length as usize)
    }

    pub(crate) fn optional(&mut self) -> Option<Option<&'a [u8]>> {
        match self.number()?.checked_sub(1) {
            Some(length) => self.0.split_off(..length as usize).map(Some),
            None => Some(None),
        }
    }
}
