//! What the cards cost: a server that has read them beside one that keeps none.

use anyhow::Result;

use super::process::cpu_of;
use super::site::{Database, Site};
use super::table::{Figure, Figures};

/// Processor time and memory for each contact. No other server may be on the database meanwhile.
pub(super) async fn measure(
    site: &Site,
    database: &Database,
    rounds: u8,
    figures: &mut Figures,
) -> Result<()> {
    eprintln!("Loading the cards of the {} database.", database.name);
    let (contacts, postgres) = (database.book.args.contacts as f64, &site.postgres.process);
    let start = async |has_cards: bool| {
        site.page_in(database)?;
        let before = if database.url.is_some() { postgres.cpu()? } else { 0.0 };
        let node =
            if has_cards { site.serve(database).await? } else { site.serve_within(database, "0").await? };
        let used = (cpu_of(&site.processes(&node))? - before, node.process.memory()? * 1e6);
        node.stop().await.map(|()| used)
    };
    for _ in 0..rounds {
        let (without, with) = (start(false).await?, start(true).await?);
        let (time, bytes) = ((with.0 - without.0) / contacts, (with.1 - without.1) / contacts);
        let [loading, card] = match database.url {
            Some(_) => [Figure::LoadingPostgres, Figure::CardBytesPostgres],
            None => [Figure::Loading, Figure::CardBytes],
        };
        figures.add(loading, time);
        figures.add(card, bytes);
    }
    Ok(())
}
