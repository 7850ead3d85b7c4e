//! `callerid status`.

use anyhow::{Result, ensure};
use callerid_api::v1;
use indicatif::HumanBytes;

use super::output::{Table, counted, local};
use super::{Client, Output};

pub(super) async fn run(client: &Client, output: Output) -> Result<()> {
    ensure!(
        client.location().is_none(),
        "this asks a running server; give its address, as in `callerid --server 127.0.0.1:50051 status`"
    );
    output.show(client.server().get_server(v1::GetServerRequest {}).await?.get_ref(), |reply| {
        let mut fields = Table::indented();
        reply.doors.iter().for_each(|door| fields.field(&door.name, &door.url));
        reply.cards.iter().for_each(|it| fields.field("in memory", cards(it)));
        reply.warnings.iter().for_each(|warning| fields.field("warning", warning));
        format!("callerid {}\n{fields}\n{}", reply.version, pbxs(&reply.pbxs))
    })
}

fn cards(cards: &v1::Cards) -> String {
    let [used, limit] = [cards.used_bytes, cards.limit_bytes].map(HumanBytes);
    let held = format!("{}, {used} of {limit}", counted(cards.count, "card"));
    match cards.loading_book_count {
        _ if cards.limit_bytes == 0 => "no cards, since --index-memory is 0".into(),
        0 => held,
        books => format!("{held}; still loading {}", counted(books, "book")),
    }
}

fn pbxs(pbxs: &[v1::Pbx]) -> String {
    let mut table = Table::headed(&["PBX", "door", "last asked", "state", "last problem"]);
    for pbx in pbxs {
        let (state, problem) = (
            if pbx.failing { "failing" } else { "ok" },
            format!("{}  {}", local(pbx.problem_time), pbx.problem),
        );
        table.row([&pbx.address, &pbx.door, &local(pbx.request_time), state, &problem]);
    }
    if pbxs.is_empty() { "No PBX has asked since the server started.".into() } else { table.to_string() }
}
