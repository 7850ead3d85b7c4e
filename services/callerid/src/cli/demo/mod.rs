//! `callerid serve --demo`: fills a new server with sample contacts and shows what it makes of a few calls.

mod traffic;

use anyhow::Result;
use callerid_api::v1;
use callerid_api::v1::import_request::Part;
use indicatif::ProgressBar;

pub(super) use self::traffic::simulate;
use super::output::{Table, print};
use super::{Client, card, import};

/// Made-up people, on numbers that their countries keep for fiction.
const CONTACTS: &str = include_str!("contacts.vcf");

/// A number, and the name that the network sends with it.
const CALLS: [(&str, &str); 9] = [
    ("2025550143", ""),
    ("sip:+442079460123@trunk.example", ""),
    ("+1 202 555 0151", ""),
    ("+49 69 90009217", ""),
    ("4155550188", ""),
    ("3125550170", "ACME TOOLS"),
    ("+33 1 62 00 00 00", ""),
    ("anonymous", ""),
    ("911", ""),
];

pub(super) async fn run(client: &Client, doors: &[(&str, String)]) -> Result<()> {
    let [url, web] = ["grpc", "http"]
        .map(|wanted| doors.iter().find(|(door, _)| *door == wanted).map_or("", |(_, url)| url));
    let parts = [
        Part::Options(v1::ImportOptions {
            parsing: Some(v1::Parsing { region: "US".into(), ..Default::default() }),
            ..Default::default()
        }),
        Part::FileName("demo.vcf".into()),
        Part::Data(CONTACTS.into()),
        Part::Commit(v1::ImportCommit {}),
    ];
    let parts = futures_util::stream::iter(parts.map(|part| v1::ImportRequest { part: Some(part) }));
    let contacts = import::follow(client, parts, &ProgressBar::hidden()).await?.added;

    let ada = v1::ListContactsRequest { query: "Ada".into(), ..Default::default() };
    for contact in client.contacts().list_contacts(ada).await?.into_inner().contacts {
        let note = v1::Activity {
            text: "Waiting for our quote for the spring catalogue".into(),
            ..Default::default()
        };
        let request =
            v1::AddActivityRequest { contact_id: contact.id, activity: Some(note), ..Default::default() };
        client.activities().add_activity(request).await?;
    }

    let link = "https://crm.example/find?phone={number}".into();
    let account = Some(v1::Account { name: "default".into(), link, ..Default::default() });
    client.accounts().set_account(v1::SetAccountRequest { account, ..Default::default() }).await?;

    // This list is built in, so the demo downloads nothing.
    let name = "French sales calls";
    let list =
        v1::Blocklist { name: name.into(), preset: v1::BlocklistPreset::France.into(), ..Default::default() };
    client
        .blocklists()
        .set_blocklist(v1::SetBlocklistRequest { blocklist: Some(list), ..Default::default() })
        .await?;
    client.blocklists().run_blocklist(v1::RunBlocklistRequest { name: name.into(), force: false }).await?;

    let mut calls = Table::headed(&["the network sends", "the phone shows", "source", "with"]);
    for (number, cnap) in CALLS {
        let request =
            v1::LookupRequest { number: number.into(), cnap_name: cnap.into(), ..Default::default() };
        let caller = client.caller_id().lookup(request).await?.into_inner().caller.unwrap_or_default();
        let sent = if cnap.is_empty() { number.to_owned() } else { format!("{number}, {cnap:?}") };
        let others = caller.others.iter().map(|other| &other.name);
        let details = [&caller.label, &caller.organization, &caller.location].into_iter().chain(others);
        let details: Vec<&str> =
            details.filter(|it| !it.is_empty() && **it != caller.title).map(String::as_str).collect();
        calls.row([&sent, &caller.title, &card::source(&caller), &details.join(", ")]);
    }

    let program =
        std::env::args_os().next().map_or("callerid".into(), |name| name.to_string_lossy().into_owned());
    print(format_args!(
        "\nThis demo has {contacts} sample contacts in a throw-away database, on a line in the US.\n\n{calls}\n\
         Open the console to see simulated calls arrive:\n\n  {web}/\n\n\
         Or try these in another terminal:\n\n  \
         curl '{web}/name?number=2025550143'\n  \
         {program} --server {url} lookup '(202) 555-0143' --explain\n  \
         {program} --server {url} import YOUR-CONTACTS.vcf --region US\n\n\
         A CardDAV client on this machine finds the contacts at {web}/carddav/.\n\
         Ctrl-C stops the server and removes the database, with whatever you put there."
    ))
}
