//! The servers that take turns at answering.

use anyhow::Result;

use super::node::Node;
use super::peers::{Postgres, Redis};
use super::site::{Database, Site};

/// Ours. They are started after their imports, which leaves them as a server usually is.
pub(super) struct Stage<'a> {
    pub(super) site: &'a Site,
    pub(super) large: Node,
    pub(super) small: Node,
}

/// Those that only the cost of an answer needs.
pub(super) struct Baselines<'a> {
    /// As small, with contacts in every country.
    pub(super) worldwide: Node,
    pub(super) floor: Node,
    pub(super) redis: Redis,
    pub(super) postgres: &'a Postgres,
}

impl<'a> Stage<'a> {
    pub(super) async fn set(site: &'a Site) -> Result<Stage<'a>> {
        Ok(Stage { site, large: site.serve(&site.large).await?, small: site.serve(&site.small).await? })
    }
}

impl<'a> Baselines<'a> {
    pub(super) async fn start(Stage { site, large, small }: &Stage<'a>) -> Result<Baselines<'a>> {
        let worldwide = Database::with_new_book("worldwide", small.book.args.contacts, true)?;
        site.import(&worldwide).await?;
        eprintln!("Starting the floors, and filling Redis and PostgreSQL.");
        site.postgres.fill(&large.book).await?;
        Ok(Baselines {
            worldwide: site.serve(&worldwide).await?,
            floor: large.floor(site.cores).await?,
            redis: Redis::start(&site.installed, site.cores, &large.book).await?,
            postgres: &site.postgres,
        })
    }
}
