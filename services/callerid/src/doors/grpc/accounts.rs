//! `AccountService`.

use std::collections::BTreeSet;

use callerid_api::v1::account_service_server::AccountService;
use callerid_api::{v1, well_known};
use callerid_contacts::accounts;
use callerid_model::{Account, AccountId, Book, Invalid, SpeedDial, limits};
use callerid_number::Dialling;
use callerid_store::Reader;
use tonic::Request;

use super::fields::{apply_mask, parsed, present};
use super::{Door, Refusal, Reply, expected, page};

#[tonic::async_trait]
impl AccountService for Door {
    async fn set_account(&self, request: Request<v1::SetAccountRequest>) -> Reply<v1::SetAccountResponse> {
        self.write(
            request,
            |transaction, access, v1::SetAccountRequest { account, update_mask, expected }| {
                let given = account.unwrap_or_default();

                let old = accounts::updatable(transaction, access, &given.name)?;
                let mut new = message(old.clone().unwrap_or_default(), &transaction.books()?);
                let before = new.clone();
                expected::check("account", &given.name, expected, old.as_ref().map(|_| before.clone()))?;
                new.name = old.as_ref().map_or(given.name, |old| old.name.clone());
                // Berlin's area code would make up numbers in Britain.
                let is_moving = !(given.region.is_empty()
                    || new.region.is_empty()
                    || given.region.eq_ignore_ascii_case(&new.region));
                if is_moving
                    && update_mask
                        .as_ref()
                        .is_none_or(|it| it.paths.is_empty() || it.paths.contains(&"region".into()))
                {
                    new.area_code.clear();
                }
                apply_mask!(update_mask, given => new, [
                    region, area_code, outside_prefix, language, extension_digits, drops_plus,
                    books, voicemail_numbers, emergency_numbers, sip_domains,
                    label, enabled, own_numbers, ringing_limit, do_not_disturb, keep_calls_days,
                    own_card_id, speed_dials, mailbox, link,
                ]);
                let (created, is_switch) =
                    (old.is_none(), new == v1::Account { do_not_disturb: new.do_not_disturb, ..before });
                let saved = match old.filter(|_| is_switch) {
                    Some(old) => accounts::set_do_not_disturb(transaction, old, new.do_not_disturb)?,
                    None => accounts::put(transaction, access, || model(new, transaction))?,
                };
                let v1::GetAccountResponse { account, effective } = describe(saved, transaction)?;
                Ok(v1::SetAccountResponse { account, effective, created })
            },
        )
        .await
    }

    async fn get_account(&self, request: Request<v1::GetAccountRequest>) -> Reply<v1::GetAccountResponse> {
        self.read(request, |reader, access, given| describe(access.line(reader, &given.name)?, reader)).await
    }

    async fn list_accounts(
        &self,
        request: Request<v1::ListAccountsRequest>,
    ) -> Reply<v1::ListAccountsResponse> {
        self.read(request, |reader, access, v1::ListAccountsRequest { page_size, page_token }| {
            let (accounts, next_page_token) =
                page::by_name(access.covered(reader)?, page_size, &page_token, |it| &it.name)?;
            let books = reader.books()?;
            let accounts = accounts.into_iter().map(|account| message(account, &books)).collect();
            Ok(v1::ListAccountsResponse { accounts, next_page_token })
        })
        .await
    }

    async fn remove_account(
        &self,
        request: Request<v1::RemoveAccountRequest>,
    ) -> Reply<v1::RemoveAccountResponse> {
        self.write(request, |transaction, _, given| {
            transaction.remove_account(&given.name)?;
            Ok(v1::RemoveAccountResponse {})
        })
        .await
    }
}

fn describe(account: Account, reader: &Reader) -> Result<v1::GetAccountResponse, Refusal> {
    let (books, effective) = (reader.books()?, accounts::effective(reader, &account)?);
    let speed_dials = effective.speed_dials.into_iter().map(|(dial, name)| speed_dial(dial, name)).collect();
    Ok(v1::GetAccountResponse {
        account: Some(message(account, &books)),
        effective: Some(v1::Account { speed_dials, ..message(effective.account, &books) }),
    })
}

fn message(account: Account, books: &[Book]) -> v1::Account {
    let book_name = |id| books.iter().find(|book| book.id == id).map(|book| book.name.clone());
    let dialling = account.dialling;
    v1::Account {
        name: account.name,
        region: dialling.region.map(|region| region.to_string()).unwrap_or_default(),
        area_code: dialling.area_code.unwrap_or_default(),
        outside_prefix: dialling.outside_prefix.unwrap_or_default(),
        language: account.language.unwrap_or_default(),
        extension_digits: dialling.extension_digits.unwrap_or_default().into(),
        drops_plus: dialling.drops_plus,
        books: account.books.into_iter().filter_map(book_name).collect(),
        voicemail_numbers: account.voicemail_numbers,
        emergency_numbers: account.emergency_numbers,
        sip_domains: dialling.sip_domains,
        label: account.label,
        mailbox: account.mailbox,
        link: account.link,
        enabled: account.disabled.then_some(false),
        own_numbers: account.own_numbers,
        ringing_limit: account.ringing_limit.unwrap_or_default(),
        do_not_disturb: account.do_not_disturb,
        keep_calls_days: account.keep_calls_days.unwrap_or_default(),
        own_card_id: account.own_card.unwrap_or_default(),
        speed_dials: account.speed_dials.into_iter().map(|dial| speed_dial(dial, String::new())).collect(),
    }
}

fn speed_dial(SpeedDial { slot, contact, number }: SpeedDial, name: String) -> v1::SpeedDial {
    v1::SpeedDial { slot, contact_id: contact, number, name }
}

fn model(account: v1::Account, reader: &Reader) -> callerid_store::Result<Account> {
    Invalid::if_more("books", &account.books, limits::ACCOUNT_LIST)?;
    let mut books = Vec::new();
    for name in &account.books {
        let id = reader.book(name)?.id;
        books.extend((!books.contains(&id)).then_some(id));
    }
    let extension_digits = u8::try_from(account.extension_digits).unwrap_or(u8::MAX);
    let speed_dial =
        |it: v1::SpeedDial| SpeedDial { slot: it.slot, contact: it.contact_id, number: it.number };
    Ok(Account {
        id: Default::default(),
        name: account.name,
        dialling: Dialling {
            region: parsed("region", &account.region)?,
            area_code: present(account.area_code),
            outside_prefix: present(account.outside_prefix),
            extension_digits: Some(extension_digits).filter(|digits| *digits > 0),
            drops_plus: account.drops_plus,
            sip_domains: account.sip_domains,
        },
        label: account.label,
        mailbox: account.mailbox,
        link: account.link,
        disabled: account.enabled == Some(false),
        own_numbers: account.own_numbers,
        ringing_limit: Some(account.ringing_limit).filter(|limit| *limit > 0),
        do_not_disturb: account.do_not_disturb,
        keep_calls_days: Some(account.keep_calls_days).filter(|days| *days > 0),
        language: present(account.language),
        own_card: present(account.own_card_id),
        speed_dials: account.speed_dials.into_iter().map(speed_dial).collect(),
        voicemail_numbers: account.voicemail_numbers,
        emergency_numbers: account.emergency_numbers,
        books,
    })
}

/// The accounts that something is limited to, or `None` if it names none.
pub(super) fn ids(reader: &Reader, names: &[String]) -> Result<Option<Vec<AccountId>>, Refusal> {
    Invalid::if_more("accounts", names, limits::ACCOUNT_LIST)?;
    let ids = names.iter().map(|name| reader.account(name).map(|account| account.id));
    let ids = ids.collect::<Result<BTreeSet<_>, _>>()?;
    Ok((!ids.is_empty()).then(|| ids.into_iter().collect()))
}

/// The names of those of them that have not been removed.
pub(super) fn names(reader: &Reader, ids: Option<&[AccountId]>) -> Result<Vec<String>, Refusal> {
    let accounts = ids.into_iter().flatten().filter_map(|id| reader.account_by_id(*id).transpose());
    Ok(accounts.map(|account| account.map(|it| it.name)).collect::<Result<_, _>>()?)
}

/// Something whose accounts have all been removed serves none, until it is told otherwise in so many words.
pub(super) fn stays_limited(old: Option<&[AccountId]>, mask: Option<&well_known::FieldMask>) -> bool {
    old.is_some() && !mask.is_some_and(|mask| mask.paths.iter().any(|path| path == "accounts"))
}
