//! `TokenService`.

use std::sync::Arc;
use std::time::Duration;

use callerid_api::v1;
use callerid_api::v1::token_service_server::TokenService;
use callerid_contacts::{Rights, books};
use callerid_model::{Invalid, Scope, SecretHash, Token, limits};
use callerid_store::{Error, Reader, Transaction};
use tonic::Request;

use super::fields::{lifetime, time};
use super::{Door, Refusal, Reply, accounts, page};
use crate::access::{Access, new_secret};

const DERIVED_LIFETIME: Duration = Duration::from_hours(1);

const SCOPES: [(Scope, v1::Scope); 4] = [
    (Scope::Lookup, v1::Scope::Lookup),
    (Scope::Read, v1::Scope::Read),
    (Scope::Write, v1::Scope::Write),
    (Scope::Admin, v1::Scope::Admin),
];

#[tonic::async_trait]
impl TokenService for Door {
    async fn create_token(&self, request: Request<v1::CreateTokenRequest>) -> Reply<v1::CreateTokenResponse> {
        self.write(request, |transaction, _, given| {
            let given = given.token.unwrap_or_default();
            let accounts = accounts::ids(transaction, &given.accounts)?.map(Into::into);
            let scope = SCOPES.into_iter().find(|(_, wire)| *wire == given.scope());
            let token = Token {
                name: given.name,
                scope: scope.ok_or_else(|| Invalid::new("scope", "is missing or unknown"))?.0,
                accounts,
                rate_limit: given.rate_limit.try_into().ok(),
                created: transaction.now,
                expires: time("expire_time", given.expire_time)?,
                parent: None,
            };
            let ((secret, hash), first) =
                (new_secret().map_err(Error::from)?, !transaction.tokens()?.is_guarded);
            transaction.add_token(&token, &hash)?;
            Ok(v1::CreateTokenResponse { token: Some(message(&token, transaction)?), secret, first })
        })
        .await
    }

    async fn derive_token(&self, request: Request<v1::DeriveTokenRequest>) -> Reply<v1::DeriveTokenResponse> {
        self.write(request, |transaction, access, given| {
            let (secret, hash) = new_secret().map_err(Error::from)?;
            let token = derived(transaction, access, given, &hash)?;
            // The first token would shut everyone else out.
            let secret = match token.parent {
                Some(_) => transaction.add_token(&token, &hash).map(|()| secret)?,
                None if !transaction.tokens()?.is_guarded => String::new(),
                None => {
                    return Err(Invalid::new("token", "is needed to derive one from; --db has none").into());
                }
            };
            Ok(v1::DeriveTokenResponse { token: Some(message(&token, transaction)?), secret })
        })
        .await
    }

    async fn get_token(&self, request: Request<v1::GetTokenRequest>) -> Reply<v1::GetTokenResponse> {
        self.read(request, |reader, _, given| {
            let token = reader.tokens()?.into_named().find(|token| token.name == given.name);
            let token = token.ok_or_else(|| Error::not_found("token", &given.name))?;
            Ok(v1::GetTokenResponse { token: Some(message(&token, reader)?) })
        })
        .await
    }

    async fn list_tokens(&self, request: Request<v1::ListTokensRequest>) -> Reply<v1::ListTokensResponse> {
        self.read(request, |reader, _, given| {
            let all = reader.tokens()?.into_named().collect();
            let (tokens, next_page_token) =
                page::by_name(all, given.page_size, &given.page_token, |it: &Token| &it.name)?;
            let tokens = tokens.iter().map(|token| message(token, reader)).collect::<Result<_, _>>()?;
            Ok(v1::ListTokensResponse { tokens, next_page_token })
        })
        .await
    }

    async fn remove_token(&self, request: Request<v1::RemoveTokenRequest>) -> Reply<v1::RemoveTokenResponse> {
        self.write(request, |transaction, _, given| {
            transaction.remove_token(&given.name)?;
            Ok(v1::RemoveTokenResponse {})
        })
        .await
    }

    async fn get_access(&self, request: Request<v1::GetAccessRequest>) -> Reply<v1::GetAccessResponse> {
        self.read(request, |reader, access, _| {
            let unneeded = || Ok(v1::Token { scope: v1::Scope::Admin.into(), ..Default::default() });
            let mut token = access.token().map_or_else(unneeded, |it| message(it, reader))?;
            // It cannot list the books, so it is not told their names here.
            token.private_books.retain(|_| access.scope >= Scope::Read);
            Ok(v1::GetAccessResponse { token: Some(token) })
        })
        .await
    }
}

fn derived(
    transaction: &Transaction,
    access: &Access,
    given: v1::DeriveTokenRequest,
    hash: &SecretHash,
) -> Result<Token, Refusal> {
    let scope = match SCOPES.into_iter().find(|(_, wire)| given.scope == *wire as i32) {
        None if given.scope == 0 => Scope::Lookup,
        Some((scope, _)) if scope < Scope::Admin => scope,
        _ => return Err(Invalid::new("scope", "must be lookup, read or write").into()),
    };
    access.require(scope, "deriving such a token")?;
    Invalid::if_more("accounts", &given.accounts, limits::ACCOUNT_LIST)?;
    let named = given.accounts.iter().map(|name| access.line(transaction, name).map(|account| account.id));
    let named = Some(named.collect::<Result<Arc<[_]>, _>>()?).filter(|ids| !ids.is_empty());
    let expires = transaction.now + lifetime(given.lifetime, DERIVED_LIFETIME)?;
    let own = access.token();
    Ok(Token {
        name: format!("derived-{}", String::from_iter(hash[..8].iter().map(|byte| format!("{byte:02x}")))),
        scope,
        accounts: named.or(access.accounts().map(Into::into)),
        rate_limit: own.and_then(|it| it.rate_limit),
        created: transaction.now,
        expires: Some(own.and_then(|it| it.expires).map_or(expires, |own| own.min(expires))),
        parent: access.root(),
    })
}

fn message(token: &Token, reader: &Reader) -> Result<v1::Token, Refusal> {
    Ok(v1::Token {
        name: token.name.clone(),
        scope: SCOPES.into_iter().find(|(scope, _)| *scope == token.scope).map_or(0, |(_, wire)| wire.into()),
        accounts: accounts::names(reader, token.accounts.as_deref())?,
        rate_limit: token.rate_limit.map_or(0, u32::from),
        create_time: Some(token.created.into()),
        expire_time: token.expires.map(Into::into),
        limited: token.accounts.is_some(),
        private_books: books::private(reader, &Rights::new(token.scope, token.accounts.clone()))?,
    })
}
