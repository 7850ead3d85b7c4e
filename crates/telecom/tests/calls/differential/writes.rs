//! Random writes of every kind, among so few names and numbers that they keep meeting.

use callerid_model::{
    Account, Action, Activity, Block, Book, BookId, Contact, DEFAULT, Flags, Group, Name, Organization,
    Origin, Phone,
};
use callerid_number::Dialling;
use callerid_store::{Error, MergeTerms, Result, Store, Transaction};
use fastrand::Rng;

pub(super) const ACCOUNTS: [&str; 3] = [DEFAULT, "ann", "ben"];
const BOOKS: [&str; 3] = [DEFAULT, "sales", "home"];
const GROUPS: [&str; 2] = ["Choir", "Éclair"];
const NAMES: [&str; 8] =
    ["Ada Quill", "ADA QUILL", "Quill, Ada", "Ben \"B\" Larch", "Zoë Åberg", "Cy", "Di", ""];
const COMPANIES: [&str; 4] = ["Acme", "ACME", "Globex", ""];
const SAVED: [&str; 16] = [
    "202 555 0101",
    "+1 202 555 0102",
    "(202) 555-0103",
    "2025550104",
    "2025550105",
    "202 555 0101 x12",
    "202 555 0101 x13",
    "+1 202 556*",
    "+1 202 5561*",
    "+44 20 7946 0123",
    "201",
    "sip:202@pbx.example",
    "sip:ada@voip.example",
    "ask Ben",
    "001 202 555 0101",
    "+2025550105 x12",
];
/// Many have this one, so that it has to be read in pages.
const SWITCHBOARD: &str = "2025550105";
pub(super) const CALLERS: [&str; 15] = [
    "2025550101",
    "+12025550102",
    "12025550103",
    "2025550104",
    SWITCHBOARD,
    "2025550101;ext=12",
    "2025561234",
    "2025562345",
    "442079460123",
    "201",
    "202",
    "sip:ada@voip.example",
    "3125550007",
    "3125551100",
    "2025550199",
];

pub(super) struct Writes {
    pub(super) random: Rng,
    /// Of every contact that there has been.
    keys: Vec<String>,
}

impl Writes {
    pub(super) fn new(seed: u64) -> Writes {
        Writes { random: Rng::with_seed(seed), keys: vec![String::new()] }
    }

    pub(super) fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.random.usize(..items.len())].clone()
    }

    fn seldom(&mut self) -> bool {
        self.random.u8(..6) == 0
    }

    fn key(&mut self) -> String {
        let latest = self.keys[self.keys.len().saturating_sub(16)..].to_vec();
        self.pick(&latest)
    }

    fn contact(&mut self) -> Contact {
        let phone = |it: &mut Writes| Phone {
            label: it.pick(&["", "mobile", "work"]).into(),
            origin: home(),
            ..Phone::new(it.pick(&SAVED))
        };
        let block = Block { action: Action::Decline, expires: None, review: None };
        Contact {
            name: Name { display: self.pick(&NAMES).into(), ..Name::default() },
            phones: (0..self.random.usize(..3)).map(|_| phone(self)).collect(),
            organizations: vec![Organization {
                name: self.pick(&COMPANIES).into(),
                ..Organization::default()
            }],
            groups: Vec::from_iter(self.seldom().then(|| self.pick(&GROUPS).into())),
            flags: Flags {
                starred: self.seldom(),
                send_to_voicemail: self.seldom(),
                block: self.seldom().then_some(block),
                ringtone: if self.seldom() { "bell" } else { "" }.into(),
                ..Flags::default()
            },
            ..Contact::default()
        }
    }

    /// Makes one write, unless it happens to be one that is refused.
    pub(super) fn any(&mut self, store: &Store) {
        let written = match self.random.u8(..40) {
            0 => {
                let contacts = Vec::from_iter((0..5).map(|_| self.contact()));
                import(store, self.pick(&BOOKS), contacts)
            }
            _ => store.write(|it| (0..self.random.usize(1..3)).try_for_each(|_| self.within(it))),
        };
        if let Err(error) = written {
            assert!(
                matches!(error, Error::Invalid(_) | Error::NotFound { .. } | Error::Permanent(_)),
                "{error}"
            );
        }
    }

    fn within(&mut self, it: &Transaction) -> Result<()> {
        let (all, key) = (Vec::from_iter(it.books()?.iter().map(|book| book.id)), self.key());
        let Book { id: book, name: book_name, .. } = self.pick(&it.books()?);
        let (stored, seen) = (|| it.contact_by_key(&key, &all), it.books_of(self.pick(&ACCOUNTS))?);
        match self.random.u8(..50) {
            0..14 => it.add_contact(book, self.contact()).map(|new| self.keys.push(new.key)),
            14..21 => it.update_contact(&stored()?, &self.contact()).map(drop),
            21..25 => it.remove_contact(&stored()?),
            25..27 => it.restore_contact(&key, None, &all).map(drop),
            27..29 => it.purge_contact(&key, &all),
            29..34 => it.join(&[key, self.key()], &seen).map(drop),
            34..37 => it.separate(&key, &seen).map(drop),
            37 => it.merge_contacts(&[key, self.key()], &all).map(drop),
            38..41 => {
                let note = Activity {
                    id: self.pick(&["1", "2"]).into(),
                    time: it.now,
                    text: self.pick(&NAMES).into(),
                };
                it.put_activity(&stored()?, note).map(drop)
            }
            41 => it.remove_activity(&stored()?, "1"),
            42 | 43 => {
                let (name, ringtone) = (self.pick(&GROUPS).into(), self.pick(&["", "harp", "gong"]).into());
                it.put_group(&Group { book, name, ringtone }).map(drop)
            }
            44 => it.remove_group(&it.group(book, self.pick(&GROUPS))?, self.random.bool().then_some("Band")),
            45 | 46 => it.put_book(self.pick(&BOOKS), self.seldom()).map(drop),
            47 if self.seldom() => it.remove_book(&book_name),
            _ => {
                let mut books: Vec<BookId> = all.iter().copied().filter(|_| self.random.bool()).collect();
                self.random.shuffle(&mut books);
                let sip_domains = Vec::from_iter(self.seldom().then(|| "other.example".into()));
                let dialling = Dialling { sip_domains, ..home().dialling().clone() };
                it.put_account(&Account { books, dialling, ..it.account(self.pick(&ACCOUNTS))? }).map(drop)
            }
        }
    }

    /// So many that a write leaves them to the keeper. Some share one number, and some are the same person.
    pub(super) fn bulk(&mut self, store: &Store) {
        let contact = |index: usize| {
            let (display, number) = match index {
                0..60 => ("Ed Twin".into(), "3125550007".into()),
                60..140 => (format!("Clerk {}", self.random.u16(..)), SWITCHBOARD.into()),
                _ => (format!("Person {index}"), format!("312555{index:04}")),
            };
            let (name, source_id) = (Name { display, ..Name::default() }, Some(index.to_string()));
            Contact { name, source_id, phones: vec![Phone::new(number)], ..Contact::default() }
        };
        import(store, DEFAULT, (0..1_200).map(contact).collect()).unwrap();
    }
}

pub(super) fn home() -> Origin {
    Origin::new(&Dialling::of("US".parse().unwrap()))
}

fn import(store: &Store, book: &str, contacts: Vec<Contact>) -> Result<()> {
    let plan = store.read(|reader| {
        let mut planner = reader.planner(MergeTerms::default(), &std::env::temp_dir())?;
        let shelf = planner.open(&Book { name: book.into(), ..Book::default() }, home())?;
        contacts
            .into_iter()
            .try_for_each(|contact| planner.add(shelf, contact, None, Default::default()).map(drop))?;
        Ok::<_, Error>(planner.finish())
    })?;
    store.import(plan, |_| Ok(()), |_| Ok(())).map(drop)
}
