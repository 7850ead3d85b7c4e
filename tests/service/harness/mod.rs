//! What the tests share.

mod binary;
mod gate;
mod rpc;
mod server;

use std::time::Duration;

use base64::Engine;
use callerid_api::v1;

pub(crate) use self::binary::{Home, Running};
pub(crate) use self::gate::Mode;
pub(crate) use self::rpc::each;
pub(crate) use self::server::{DOORS, Server};

/// How long a test waits for something that should happen at once. No test asserts on speed.
pub(crate) const PATIENCE: Duration = Duration::from_secs(30);

/// The variable that gives the servers another `--index-memory`, in bytes.
const INDEX_MEMORY: &str = "CALLERID_TEST_INDEX_MEMORY";

/// A vCard with a name and further lines, such as `TEL:201`.
pub(crate) fn card(name: &str, lines: &[&str]) -> String {
    let lines: String = lines.iter().map(|line| format!("{line}\r\n")).collect();
    format!("BEGIN:VCARD\r\nVERSION:3.0\r\nFN:{name}\r\n{lines}END:VCARD\r\n")
}

/// A request that a slow machine cannot make late.
pub(crate) fn ask(number: &str) -> v1::LookupRequest {
    v1::LookupRequest { number: number.into(), deadline: Some(PATIENCE.into()), ..Default::default() }
}

/// A request that a stalled store soon makes late.
pub(crate) fn ask_briefly(number: &str) -> v1::LookupRequest {
    v1::LookupRequest { deadline: Some(Duration::from_millis(30).into()), ..ask(number) }
}

/// A message from its JSON form.
macro_rules! message {
    ($($json:tt)+) => { serde_json::from_value(serde_json::json!($($json)+)).unwrap() };
}
pub(crate) use message;

pub(crate) fn title(response: &v1::LookupResponse) -> &str {
    &response.caller.as_ref().unwrap().title
}

/// Waits until `holds` does.
pub(crate) async fn eventually(mut holds: impl AsyncFnMut() -> bool) {
    let poll = async {
        while !holds().await {
            tokio::time::sleep(Duration::from_millis(5)).await;
        }
    };
    tokio::time::timeout(PATIENCE, poll).await.expect("it never happened");
}

/// A grey PNG, as JSON has bytes.
pub(crate) fn picture(width: u32, height: u32, shade: u8) -> String {
    let mut file = std::io::Cursor::new(Vec::new());
    image::GrayImage::from_pixel(width, height, [shade].into())
        .write_to(&mut file, image::ImageFormat::Png)
        .unwrap();
    base64::engine::general_purpose::STANDARD.encode(file.into_inner())
}
