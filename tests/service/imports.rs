//! An import is all or nothing, and no client can hold the write lock with one.

use callerid_api::v1;
use callerid_api::v1::import_request::Part;
use futures_util::{StreamExt, stream};
use tonic::Code;

use crate::harness::{Server, card, eventually, message};

fn start(options: v1::ImportOptions) -> [Part; 3] {
    [Part::Options(options), Part::FileName("a.vcf".into()), Part::Data(card("Ada", &["TEL:201"]).into())]
}

async fn assert_nothing_changed(server: &Server) {
    let books = server.books().list_books(v1::ListBooksRequest::default()).await.unwrap().into_inner().books;
    let books = Vec::from_iter(books.iter().map(|book| (book.name.as_str(), book.contact_count)));
    assert_eq!((books, &*server.title("201").await), (vec![("default", 0)], "201"));
}

#[tokio::test]
async fn a_broken_second_file_undoes_the_first() {
    let server = Server::start().await;
    let second = [
        Part::FileName("b.vcf".into()),
        Part::Data(card("Ben", &["oops"]).into()),
        Part::Commit(Default::default()),
    ];
    let status = server
        .upload(stream::iter(start(message!({"book": "new"})).into_iter().chain(second)))
        .await
        .unwrap_err();
    assert_eq!(status.code(), Code::InvalidArgument);
    assert!(status.message().starts_with("b.vcf, line 4: expected a property"), "{status}");
    assert_nothing_changed(&server).await;
}

#[tokio::test]
async fn an_upload_without_a_commit_changes_nothing() {
    let server = Server::start().await;
    let status = server.upload(stream::iter(start(message!({"book": "new"})))).await.unwrap_err();
    assert_eq!(status.code(), Code::Aborted);
    assert_nothing_changed(&server).await;
}

#[tokio::test]
async fn an_endless_line_is_refused_while_it_is_still_arriving() {
    let server = Server::start().await;
    let endless = stream::repeat(Part::Data(vec![b'x'; 64 << 10]));
    let status = server.upload(stream::iter(start(Default::default())).chain(endless)).await.unwrap_err();
    assert!(status.message().contains("line 6: the line is longer than the limit of 8 MiB"), "{status}");
}

#[tokio::test]
async fn stalled_uploads_hold_no_lock_and_are_limited_in_number() {
    let server = Server::start().await;
    let stalled =
        || tokio::spawn(server.upload(stream::iter(start(Default::default())).chain(stream::pending())));
    let first = stalled();
    server.import(&[card("Ben", &["TEL:202"])]).await;
    assert_eq!((server.title("201").await, server.title("202").await), ("201".into(), "Ben".into()));

    let (refused, _, rest) =
        futures_util::future::select_all([first, stalled(), stalled(), stalled(), stalled()]).await;
    assert_eq!(refused.unwrap().unwrap_err().code(), Code::ResourceExhausted);
    server.stop.cancel();
    eventually(async || rest.iter().all(|upload| upload.is_finished())).await;
}

#[tokio::test]
async fn chunks_may_end_anywhere() {
    let server = Server::start().await;
    let utf16: Vec<u8> =
        format!("\u{FEFF}{}", card("Zoë", &["TEL:202"])).encode_utf16().flat_map(u16::to_le_bytes).collect();
    let bytes = utf16.into_iter().flat_map(|byte| [Part::Data(vec![byte]), Part::Data(Vec::new())]);
    let parts = start(Default::default()).into_iter().chain([Part::FileName("b.vcf".into())]).chain(bytes);
    let summary = server.upload(stream::iter(parts.chain([Part::Commit(Default::default())]))).await.unwrap();
    assert_eq!((summary.added, &*server.title("202").await), (2, "Zoë"));
}

#[tokio::test]
async fn warnings_are_counted_past_those_listed() {
    let server = Server::start().await;
    let cards: Vec<_> = (0..150).map(|n| card(&format!("Desk {n}"), &["TEL:ask Ben"])).collect();
    let summary = server.import_with(Default::default(), &cards).await.unwrap();
    assert_eq!((summary.added, summary.warnings.len(), summary.warning_count), (150, 100, 150));
    assert_eq!((&*summary.warnings[1].file, summary.warnings[1].line), ("cards.vcf", 9));
}

#[tokio::test]
async fn private_contacts_never_land_in_a_shared_book() {
    let server = Server::start().await;
    let cards = [card("Clinic", &["TEL:201"])];
    let status = server.import_with(message!({"private": true}), &cards).await.unwrap_err();
    assert!(status.message().contains("every account reads the book \"default\""), "{status}");
    server.import_with(message!({"book": "mine", "private": true}), &cards).await.unwrap();
    server.import_with(message!({"book": "mine"}), &cards).await.unwrap();
    assert_eq!(server.title("201").await, "201");
}

#[tokio::test(flavor = "multi_thread")]
async fn large_imports_of_one_file_at_once_add_each_contact_once() {
    let server = Server::start().await;
    let cards =
        Vec::from_iter((0..400).map(|it| card(&format!("N{it}"), &[&format!("TEL:+1202555{it:04}")])));
    tokio::join!(server.import(&cards), server.import(&cards), server.import(&cards[..3]));
    assert!(server.cli("check").await.contains("sound: 400 contacts"));
}
