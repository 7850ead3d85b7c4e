//! The servers that take turns at answering.

use anyhow::Result;

use super::node::Node;
use super::peers::Redis;
use super::site::{Database, Site};

/// Ours. They are started after their imports, which leaves them as a server usually is.
pub(super) struct Stage<'a> {
    pub(super) site: &'a Site,
    pub(super) large: Node,
    pub(super) small: Node,
}

/// Those that only the cost of an answer needs.
pub(super) struct Baselines {
    /// As large, on PostgreSQL.
    pub(super) remote: Node,
    /// As large, with no cards in memory, on a copy of the file.
    pub(super) pool: (Node, Database),
    /// As small, with contacts in every country.
    pub(super) worldwide: Node,
    pub(super) floor: Node,
    pub(super) redis: Redis,
}

impl<'a> Stage<'a> {
    pub(super) async fn set(site: &'a Site) -> Result<Stage<'a>> {
        Ok(Stage { site, large: site.serve(&site.large).await?, small: site.serve(&site.small).await? })
    }
}

impl Baselines {
    /// Nothing has been written to the large database since its server started, so its one file is all of it.
    pub(super) async fn start(Stage { site, large, small }: &Stage<'_>) -> Result<Baselines> {
        let (worldwide, copy) =
            (Database::with_new_book("worldwide", small.book.args.contacts, true)?, site.large.twin("pool"));
        site.import(&worldwide).await?;
        std::fs::copy(site.path(site.large.name), site.path(copy.name))?;
        eprintln!("Starting the floors, and filling Redis and PostgreSQL.");
        site.postgres.fill(&large.book).await?;
        Ok(Baselines {
            remote: site.serve(&site.remote).await?,
            pool: (site.serve_within(&copy, "0").await?, copy),
            worldwide: site.serve(&worldwide).await?,
            floor: large.floor(site.cores).await?,
            redis: Redis::start(&site.installed, site.cores, &large.book).await?,
        })
    }
}
