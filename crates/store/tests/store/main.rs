//! The store against real databases.

mod backups;
#[path = "../../../../tests/database.rs"]
mod database;
mod feed;
mod files;
mod imports;
mod index;
mod staging;
mod texts;
mod traces;
mod writes;

use callerid_model::{Account, BookId, Contact, DEFAULT, Name, Origin, Phone};
use callerid_number::{Dialling, Role};
use callerid_store::{Hit, Hits, MergeTerms, Merged, Plan, Result, Store};

use crate::database::Database;

const BOOK: BookId = BookId(1);

struct Fixture {
    store: Store,
    database: Database,
}

fn fixture() -> Fixture {
    Fixture::on(Database::new())
}

fn dialling(region: &str) -> Dialling {
    Dialling { region: region.parse().ok(), ..Dialling::default() }
}

fn card(name: &str, numbers: &[&str]) -> Contact {
    Contact {
        name: Name { display: name.into(), ..Name::default() },
        phones: numbers.iter().map(|text| Phone::new(*text)).collect(),
        ..Contact::default()
    }
}

impl Fixture {
    fn on(database: Database) -> Fixture {
        Fixture { store: Store::open(&database.location()).expect("a new database"), database }
    }

    fn import_as(&self, book: &str, region: &str, overrules: bool, cards: &[Contact]) -> Vec<Merged> {
        let (plan, merged) = self.plan(book, region, overrules, cards);
        self.store.import(plan, |_| Ok(()), |_| Ok(())).expect("the import succeeds");
        merged
    }

    fn plan(&self, book: &str, region: &str, overrules: bool, cards: &[Contact]) -> (Plan, Vec<Merged>) {
        let terms = MergeTerms {
            overlay: callerid_model::Overlay { overrules_origins: overrules, ..Default::default() },
            ..Default::default()
        };
        let planned: Result<_> = self.store.read(|reader| {
            let mut planner = reader.planner(terms, &std::env::temp_dir())?;
            let shelf = planner.open(
                &callerid_model::Book { name: book.into(), ..Default::default() },
                Origin::new(&dialling(region)),
            )?;
            let add = |card: &Contact| {
                Ok(Merged::of(planner.add(shelf, card.clone(), None, Default::default())?.as_ref()))
            };
            let merged = cards.iter().map(add).collect::<Result<_>>()?;
            Ok((planner.finish(), merged))
        });
        planned.expect("the cards are sound")
    }

    fn import(&self, cards: &[Contact]) -> Vec<Merged> {
        self.import_as(DEFAULT, "US", false, cards)
    }

    fn set_home(&self, dialling: Dialling) {
        let account = Account { name: DEFAULT.into(), dialling, ..Account::default() };
        self.store.write(|transaction| transaction.put_account(&account)).expect("the account is sound");
    }

    fn hits(&self, caller: &str) -> Vec<Hit> {
        let number = dialling("US").read_text(caller, Role::Caller);
        self.store.reader().and_then(|reader| reader.hits(&number, &[BOOK])).expect("the index is readable")
    }

    fn names(&self, caller: &str) -> Vec<String> {
        self.hits(caller).into_iter().filter_map(|hit| hit.person.summary.name.clone()).collect()
    }
}
