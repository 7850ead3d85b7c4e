//! `ImportService`.

use std::collections::BTreeSet;
use std::io::{self, Cursor, Read};
use std::time::Duration;

use callerid_api::v1;
use callerid_api::v1::import_request::Part;
use callerid_api::v1::import_response::News;
use callerid_api::v1::import_service_server::ImportService;
use callerid_contacts::Rights;
use callerid_contacts::import::{Import, Options, Summary};
use callerid_formats::Warning;
use callerid_model::text::one_line;
use callerid_model::{Contact, Invalid, limits};
use callerid_store::Error;
use futures_util::StreamExt;
use tokio::runtime::Handle;
use tokio::sync::mpsc;
use tokio_stream::wrappers::ReceiverStream;
use tokio_util::sync::CancellationToken;
use tonic::{Request, Response, Status, Streaming};

use super::fields::{count, present};
use super::{Door, Refusal, Reply, ReplyStream, contact, parsing, records};
use crate::access::Access;
use crate::node::Node;
use crate::refusal::Kind;
use crate::threads::in_background;

/// The longest pause in an upload.
const IDLE_LIMIT: Duration = Duration::from_secs(60);

type NewsSender = mpsc::Sender<Result<v1::ImportResponse, Status>>;

#[tonic::async_trait]
impl ImportService for Door {
    type ImportStream = ReplyStream<v1::ImportResponse>;

    async fn import(&self, request: Request<Streaming<v1::ImportRequest>>) -> Reply<Self::ImportStream> {
        let permit = self.imports.admit()?;
        let upload = request.map(|parts| Upload {
            parts,
            stop: self.stop.clone(),
            data: Cursor::default(),
            next: None,
        });
        let (door, (news, responses)) = (self.clone(), mpsc::channel(4));
        tokio::spawn(async move {
            let progress = news.clone();
            let summary = door
                .blocking(upload, move |node, access, upload| {
                    in_background(|| run(node, access, upload, &progress))
                })
                .await;
            drop(permit);
            let summary =
                summary.map(|it| v1::ImportResponse { news: Some(News::Summary(message(it.into_inner()))) });
            _ = news.send(summary).await;
        });
        Ok(Response::new(ReceiverStream::new(responses).boxed()))
    }
}

fn run(node: &Node, access: &Access, mut upload: Upload, news: &NewsSender) -> Result<Summary, Refusal> {
    let out_of_order =
        || Invalid::new("part", "send options, then each file_name with its data, then commit");
    let Part::Options(given) = upload.part()? else { return Err(out_of_order().into()) };
    let mut import = Import::begin(&node.store, options(given, access)?)?;
    loop {
        match upload.part()? {
            Part::FileName(name) => {
                Invalid::if_longer("file_name", &name, limits::TEXT_BYTES)?;
                import.receive(one_line(&name), &mut upload)?;
            }
            Part::Commit(_) => break,
            Part::Options(_) | Part::Data(_) => return Err(out_of_order().into()),
        }
    }
    Ok(import.save(|saved, total| {
        // The write lock may be held, so a client that is slow to read misses a report and is not waited for.
        _ = news.try_send(Ok(v1::ImportResponse {
            news: Some(News::Progress(v1::ImportProgress { saved, total })),
        }));
        if news.is_closed() || upload.stop.is_cancelled() { Err(Error::Abandoned) } else { Ok(()) }
    })?)
}

/// The request stream, for a thread that blocks. As a reader it gives the data of the current file.
struct Upload {
    parts: Streaming<v1::ImportRequest>,
    stop: CancellationToken,
    data: Cursor<Vec<u8>>,
    /// The part that ended the current file.
    next: Option<Part>,
}

impl Upload {
    fn part(&mut self) -> Result<Part, Refusal> {
        let part = self.next.take().map_or_else(|| self.receive(), Ok);
        part.map_err(|error| Refusal::new(Kind::Aborted, "IMPORT_ABORTED", error))
    }

    fn receive(&mut self) -> io::Result<Part> {
        let message = self
            .stop
            .run_until_cancelled(async { tokio::time::timeout(IDLE_LIMIT, self.parts.message()).await });
        match Handle::current().block_on(message) {
            Some(Ok(Ok(Some(v1::ImportRequest { part: Some(part) })))) => Ok(part),
            Some(Ok(Ok(_))) => Err(interrupted("the upload ended before its commit")),
            Some(Ok(Err(status))) => Err(interrupted(status.message())),
            Some(Err(_)) => {
                Err(interrupted(format!("the upload paused for the limit of {} s", IDLE_LIMIT.as_secs())))
            }
            None => Err(interrupted("the server is stopping")),
        }
    }
}

impl Read for Upload {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.next.is_none() && self.data.position() == self.data.get_ref().len() as u64 {
            match self.receive()? {
                Part::Data(data) => self.data = Cursor::new(data),
                other => self.next = Some(other),
            }
        }
        self.data.read(buffer)
    }
}

/// An upload that failed, as the error of the reader that it is passed off as.
fn interrupted(why: impl Into<String>) -> io::Error {
    io::Error::new(io::ErrorKind::ConnectionAborted, why.into())
}

fn options(given: v1::ImportOptions, access: &Access) -> Result<Options, Invalid> {
    let (origin, parsing) = parsing::model(&given.parsing.unwrap_or_default())?;
    Ok(Options {
        book: present(given.book),
        private: given.private,
        keeps_books: given.keep_books,
        rights: Rights::clone(access),
        origin,
        adopts: !given.no_adoption,
        parsing: parsing.try_into()?,
        read_records: records::read,
        dry_run: given.dry_run,
        replace: given.replace,
        force: given.force,
    })
}

fn message(summary: Summary) -> v1::ImportSummary {
    let warnings = |all: Vec<(String, Warning)>| {
        all.into_iter()
            .map(|(file, it)| v1::ImportWarning { file, line: count(it.line), message: it.message })
            .collect()
    };
    let columns = summary.columns.into_iter().map(|(file, (column, meaning))| v1::ColumnMeaning {
        column,
        meaning,
        file,
    });
    v1::ImportSummary {
        books: summary.books,
        added: summary.added,
        updated: summary.updated,
        unchanged: summary.unchanged,
        duplicates: summary.duplicates,
        deleted: summary.deleted,
        made_shared: summary.made_shared,
        notes: summary.notes,
        warnings: warnings(summary.warnings),
        warning_count: summary.warning_count,
        skipped: warnings(summary.skipped),
        skipped_count: summary.skipped_count,
        columns: columns.collect(),
        samples: summary.samples.into_iter().map(contact::message).collect(),
        additions: summary.additions.into_iter().map(|new| change(new, None)).collect(),
        updates: summary.updates.into_iter().map(|(old, new)| change(old, Some(new))).collect(),
        deletions: summary.deletions.into_iter().map(|old| change(old, None)).collect(),
    }
}

fn change(old: Contact, new: Option<Contact>) -> v1::ImportChange {
    let title = old.shown_name().unwrap_or_default();
    let Some(new) = new else { return v1::ImportChange { title, fields: Vec::new() } };
    let [old, new] =
        [old, new].map(|it| serde_json::json!(v1::Contact { title: String::new(), ..contact::message(it) }));
    let names = [&old, &new].into_iter().filter_map(|it| it.as_object()).flat_map(|it| it.keys());
    let fields = BTreeSet::from_iter(names.filter(|name| old[name] != new[name]).cloned());
    v1::ImportChange { title, fields: fields.into_iter().collect() }
}
