//! `callerid-loadtest run`.

mod args;
mod search;
mod trial;

use std::fs::File;
use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::Arc;

use anyhow::{Context, Result, ensure};

pub(crate) use self::args::{Args, Shape};
pub(crate) use self::search::{Search, Step};
use self::trial::Trial;
use crate::LONGEST;
use crate::book::Book;
use crate::doors::Kind;
use crate::report::{Baseline, progress};
use crate::server::{OURS, Server};
use crate::traffic::replay::Replay;
use crate::traffic::{Caller, Traffic};

pub(crate) async fn run(args: Args) -> Result<()> {
    // Before the run, so that it is not lost to a slip in a path.
    let baseline = args.baseline.as_deref().map(Baseline::read).transpose()?;
    let replay = args.replay.replay.as_ref().map(|path| Replay::read(path, &args.replay)).transpose()?;
    let create =
        |path: &PathBuf| File::create(path).with_context(|| format!("cannot write {}", path.display()));
    let (json, html) =
        (args.json.as_ref().map(create).transpose()?, args.html.as_ref().map(create).transpose()?);

    let has_rate = args.shape.rate.or(args.shape.find_rate).is_some();
    let times = replay.as_ref().and_then(|it| it.times.clone()).filter(|_| !has_rate);
    if let Some((times, last)) = times.as_ref().and_then(|it| Some((it, *it.last()?))) {
        let lasts = format!("{:#}", jiff::SignedDuration::from_secs(last.as_secs_f64().ceil() as i64));
        ensure!(
            last < LONGEST || args.duration.is_some(),
            "the log would take {lasts}, and a run lasts at most 24h; give a higher --speed, or --duration"
        );
        eprintln!("The log has {} calls, which take {lasts}.", times.len());
    }
    let replayed = replay.as_ref().map(|it| it.traffic.replayed()).unwrap_or_default();
    let lacks_number = |it: &&Caller| it.called().is_empty() && !["", "default"].contains(&it.account());
    if let Some(caller) = replayed.iter().find(lacks_number).filter(|_| args.shape.door == Kind::Sip) {
        eprintln!(
            "warning: SIP cannot name the account {:?}, and the log lacks the number that was called; give --called",
            caller.account()
        );
    }
    let server = Server::connect(args.server.clone()).await?;
    if !args.shape.ask_paid {
        // The token may be good for no other account.
        let (account, called) = replayed.first().map(|it| (it.account(), it.called())).unwrap_or_default();
        server.check_free_only(account, called).await?;
    }
    let (traffic, book) = match replay {
        Some(replay) => (replay.traffic, None),
        None => {
            generated(&args, &server).await.map(|book| (Traffic::generated(&book, args.mix), Some(book)))?
        }
    };
    let mut report = Trial::open(&args, &server, traffic, book, times).await?.run().await?;
    report.baseline = baseline.map(|it| it.beside(&report));

    json.map(|mut file| writeln!(file, "{:#}", report.json()))
        .transpose()
        .context("cannot write the JSON")?;
    html.map(|mut file| file.write_all(report.page().as_bytes()))
        .transpose()
        .context("cannot write the page")?;
    let printed = write!(io::stdout(), "{report}");
    report.check()?;
    Ok(printed?)
}

/// The book, once it is on the server.
async fn generated(args: &Args, server: &Server) -> Result<Arc<Book>> {
    let book = Arc::new(Book::generate(args.book)?);
    if !server
        .has(&book)
        .await
        .context("a generated book takes a token of the scope admin; --replay does not")?
    {
        eprintln!(
            "Putting {} contacts into the private book {OURS:?}; `clean` removes it.",
            book.args.contacts
        );
        let bar = progress("importing", book.args.contacts);
        server.prepare(&book, &bar).await.context("cannot put the book on the server")?;
    }
    if args.shape.door == Kind::Sip {
        server.claim_address().await.context("cannot give the account a SIP address")?;
    }
    Ok(book)
}
