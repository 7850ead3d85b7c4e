//! What an import costs, and what it does to small writes meanwhile. Each is measured once.

use std::time::{Duration, Instant};

use anyhow::Result;
use tokio::time::sleep;

use super::line::Line;
use super::peers;
use super::site::{Database, Site};
use super::small_writes::{self, Written};
use super::table::{Figure, Figures};
use crate::report::progress;
use crate::server::OURS;
use crate::traffic::Traffic;

/// The account and the book that the small writes go to.
const OTHER: &str = "small-writes";

/// One import into an empty database.
struct Import {
    /// Microseconds for each contact.
    time: f64,
    peak_memory: f64,
    written: Option<f64>,
    writes: Written,
}

/// Leaves the site's databases with their books. `quiet` is how long small writes go on without an import.
pub(super) async fn measure(site: &Site, quiet: Duration, figures: &mut Figures) -> Result<()> {
    let Site { large, small, remote, postgres, .. } = site;
    let newcomers = Traffic::newcomers(&large.book);
    let quiet_p99 = async |database: &Database| {
        let node = site.serve(database).await?;
        let ((), writes) =
            small_writes::during(Line::on(&node.server, OTHER), &newcomers, sleep(quiet)).await?;
        node.stop().await.map(|()| writes.p99)
    };

    figures.add(Figure::ImportSmall, Import::run(site, small, &newcomers).await?.time);

    let import = Import::run(site, large, &newcomers).await?;
    figures.add(Figure::Import, import.time);
    figures.add(Figure::ImportMemory, import.peak_memory);
    figures.add(Figure::WriteP99, import.writes.p99);
    figures.add(Figure::FailedWrites, import.writes.failed as f64);
    // The server has stopped, so no write-ahead log makes the files look larger.
    figures.add(Figure::ImportFiles, site.size(large)?);
    match import.written {
        Some(written) => figures.add(Figure::ImportWritten, written),
        None => eprintln!("warning: written bytes are not counted here; is TMPDIR on a disk?"),
    }
    figures.add(Figure::BareInsert, per_contact(peers::bare_insert(&site.path("bare"), &large.book)?, large));
    figures.add(Figure::QuietWriteP99, quiet_p99(large).await?);

    let import = Import::run(site, remote, &newcomers).await?;
    figures.add(Figure::ImportPostgres, import.time);
    figures.add(Figure::ImportMemoryPostgres, import.peak_memory);
    figures.add(Figure::WriteP99Postgres, import.writes.p99);
    figures.add(Figure::FailedWritesPostgres, import.writes.failed as f64);
    postgres.settle().await?;
    figures.add(Figure::QuietWriteP99Postgres, quiet_p99(remote).await?);
    Ok(())
}

impl Import {
    async fn run(site: &Site, database: &Database, newcomers: &Traffic) -> Result<Import> {
        database.announce_import();
        let node = site.serve(database).await?;
        let other = Line::create(&node.server, OTHER).await?;
        let import = async {
            let (bar, start) = (progress("importing", node.book.args.contacts), Instant::now());
            node.server.import(&node.book, OURS, &bar).await.map(|()| start.elapsed())
        };
        let (time, writes) = small_writes::during(other, newcomers, import).await?;
        let time = per_contact(time?, database);
        let (peak_memory, written) = (node.process.peak_memory()?, node.process.written());
        node.server.add_account(&node.book).await?;
        node.stop().await?;
        Ok(Import { time, peak_memory, written, writes })
    }
}

fn per_contact(time: Duration, database: &Database) -> f64 {
    time.as_secs_f64() * 1e6 / database.book.args.contacts as f64
}
