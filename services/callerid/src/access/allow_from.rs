//! Addresses that are admitted without a secret.

use std::net::IpAddr;
use std::str::FromStr;

use callerid_model::DEFAULT;
use ipnet::IpNet;

/// `CIDR[=ACCOUNT,...]`.
#[derive(Clone, Debug)]
pub(crate) struct AllowFrom {
    pub(super) network: IpNet,
    pub(super) accounts: Vec<String>,
}

impl FromStr for AllowFrom {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<AllowFrom, Self::Err> {
        let (network, accounts) = text.split_once('=').unwrap_or((text, DEFAULT));
        let network = network.trim().parse().or_else(|_| network.trim().parse::<IpAddr>().map(IpNet::from));
        Ok(AllowFrom {
            network: network
                .or(Err("expected an address or a network, such as 192.0.2.7 or 192.0.2.0/24=shop,office"))?,
            accounts: accounts.split(',').map(|name| name.trim().into()).collect(),
        })
    }
}
