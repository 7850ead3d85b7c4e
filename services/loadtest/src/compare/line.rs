//! An account and its private book of the same name, and single writes to them.

use anyhow::Result;
use callerid_api::v1;
use callerid_api::v1::account_service_client::AccountServiceClient;
use callerid_api::v1::book_service_client::BookServiceClient;
use callerid_api::v1::contact_service_client::ContactServiceClient;
use callerid_api::v1::rule_service_client::RuleServiceClient;
use callerid_api::well_known::FieldMask;

use crate::doors::new_contact;
use crate::server::{Channel, Server, refused};
use crate::traffic::Caller;

#[derive(Clone)]
pub(super) struct Line {
    pub(super) channel: Channel,
    pub(super) name: String,
}

impl Line {
    pub(super) fn on(server: &Server, name: &str) -> Line {
        Line { channel: server.channel.clone(), name: name.into() }
    }

    pub(super) async fn create(server: &Server, name: &str) -> Result<Line> {
        let book = Some(v1::Book { name: name.into(), private: true, ..Default::default() });
        let request = v1::SetBookRequest { book, ..Default::default() };
        BookServiceClient::new(server.channel.clone()).set_book(request).await.map_err(refused)?;
        let line = Line::on(server, name);
        line.set("books", v1::Account { books: vec![name.into()], ..Default::default() }).await?;
        Ok(line)
    }

    pub(super) async fn switch(&self, do_not_disturb: bool) -> Result<()> {
        self.set("do_not_disturb", v1::Account { do_not_disturb, ..Default::default() }).await
    }

    /// Sets one field of the account, and creates that if it is missing.
    async fn set(&self, field: &str, account: v1::Account) -> Result<()> {
        let account = Some(v1::Account { name: self.name.clone(), ..account });
        let update_mask = Some(FieldMask { paths: vec![field.into()] });
        let request = v1::SetAccountRequest { account, update_mask, expected: None };
        AccountServiceClient::new(self.channel.clone()).set_account(request).await.map(drop).map_err(refused)
    }

    /// Gives the new contact's id.
    pub(super) async fn add_contact(&self, caller: &Caller) -> Result<String> {
        let request = new_contact(caller, &self.name);
        let added = ContactServiceClient::new(self.channel.clone()).create_contact(request).await;
        Ok(added.map_err(refused)?.into_inner().contact.unwrap_or_default().id)
    }

    pub(super) async fn purge(&self, id: String) -> Result<()> {
        let request = v1::RemoveContactRequest { id, purge: true, ..Default::default() };
        ContactServiceClient::new(self.channel.clone())
            .remove_contact(request)
            .await
            .map(drop)
            .map_err(refused)
    }

    /// The note is the caller's name, so that a rule for a number that had one is a change too.
    pub(super) async fn add_rule(&self, caller: &Caller) -> Result<()> {
        let rule = v1::Rule {
            pattern: caller.number.clone(),
            account: self.name.clone(),
            action: v1::Action::Busy.into(),
            note: caller.title.clone().unwrap_or_default(),
            ..Default::default()
        };
        let request = v1::AddRuleRequest { rule: Some(rule), expected: None };
        RuleServiceClient::new(self.channel.clone()).add_rule(request).await.map(drop).map_err(refused)
    }

    pub(super) async fn remove_rule(&self, caller: Caller) -> Result<()> {
        let request =
            v1::RemoveRuleRequest { pattern: caller.number, account: self.name.clone(), all: false };
        RuleServiceClient::new(self.channel.clone()).remove_rule(request).await.map(drop).map_err(refused)
    }
}
