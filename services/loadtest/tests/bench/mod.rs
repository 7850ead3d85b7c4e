//! The real server on loopback with every door open, and the built harness to run against it.

use std::fs;
use std::io::{Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Output, Stdio};
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};

use callerid::Node;
use callerid::server::{Options, Server};
use callerid_api::v1::export_service_client::ExportServiceClient;
use callerid_store::{Location, Store};
use callerid_telecom::Config;
use clap::{Args, FromArgMatches};
use serde_json::Value;
use tempfile::TempDir;
use tokio::runtime::{Builder, Runtime};
use tokio_util::sync::CancellationToken;

const PATIENCE: Duration = Duration::from_secs(60);

pub(crate) struct Bench {
    runtime: Runtime,
    pub(crate) node: Arc<Node>,
    urls: Vec<(&'static str, String)>,
    folder: TempDir,
}

impl Bench {
    pub(crate) fn new() -> Bench {
        Bench::start(tempfile::tempdir().unwrap(), Vec::new())
    }

    /// These doors speak TLS, under `cert.pem`.
    pub(crate) fn secured(doors: &str) -> Bench {
        let (folder, issued) =
            (tempfile::tempdir().unwrap(), rcgen::generate_simple_self_signed(["127.0.0.1".into()]).unwrap());
        let files = [("cert", issued.cert.pem()), ("key", issued.signing_key.serialize_pem())];
        let flags = files.map(|(name, pem)| {
            let path = folder.path().join(format!("{name}.pem"));
            fs::write(&path, pem).unwrap();
            format!("--tls-{name}={}", path.display())
        });
        Bench::start(folder, [&flags[..], &[format!("--tls-doors={doors}")]].concat())
    }

    fn start(folder: TempDir, flags: Vec<String>) -> Bench {
        let runtime = Builder::new_multi_thread().worker_threads(1).enable_all().build().unwrap();
        let store = Store::open(&Location::File(folder.path().join("db"))).unwrap();
        let node = Arc::new(Node::start(store, Config::DEFAULT).unwrap());
        let doors = ["grpc", "http", "agi", "sip", "ldap"].map(|door| format!("--{door}=127.0.0.1:0"));
        let flags = Options::augment_args(clap::Command::new("serve").no_binary_name(true))
            .get_matches_from(doors.into_iter().chain(flags));
        let server =
            Server::start(Options::from_arg_matches(&flags).unwrap(), node.clone(), CancellationToken::new());
        let server = runtime.block_on(server).unwrap();
        let urls = server.urls();
        runtime.spawn(server.run());
        Bench { runtime, node, urls, folder }
    }

    pub(crate) fn url(&self, door: &str) -> &str {
        &self.urls.iter().find(|(name, _)| *name == door).unwrap().1
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        fs::write(self.folder.path().join(name), text).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.folder.path().join(name)).unwrap_or_default()
    }

    /// The flags of `defaults` count unless the line has them.
    fn spawn(&self, line: &str, defaults: &[(&str, &str)]) -> Child {
        let words = Vec::from_iter(line.split_whitespace());
        let mut command = Command::new(env!("CARGO_BIN_EXE_callerid-loadtest"));
        command.current_dir(&self.folder).env_remove("CALLERID_TOKEN").env_remove("CALLERID_CA").args(&words);
        for (flag, value) in defaults.iter().filter(|(flag, _)| !words.contains(flag)) {
            command.args([flag, value]);
        }
        command
            .args(["--server", self.url("grpc")])
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap()
    }

    pub(crate) fn command(&self, line: &str) -> Output {
        self.spawn(line, &[]).wait_with_output().unwrap()
    }

    pub(crate) fn begin(&self, flags: &str) -> Child {
        self.write("run.json", "");
        let settings =
            [("--warm-up", "0s"), ("--duration", "400ms"), ("--in-flight", "4"), ("--json", "run.json")];
        let doors = ["--http", "--agi", "--sip", "--ldap"].map(|flag| (flag, self.url(&flag[2..])));
        self.spawn(&format!("run {flags}"), &[settings, doors].concat())
    }

    /// The report if there is one, and all that was printed.
    pub(crate) fn end(&self, run: Child, status: i32) -> (Value, String) {
        let output = run.wait_with_output().unwrap();
        let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(output.status.code(), Some(status), "{said}");
        (serde_json::from_str(&self.read("run.json")).unwrap_or_default(), said)
    }

    pub(crate) fn run(&self, flags: &str, status: i32) -> (Value, String) {
        println!("run {flags}");
        self.end(self.begin(flags), status)
    }

    /// The body of a plain request's reply, which must be a success.
    pub(crate) fn http(&self, request: &str, body: &str) -> String {
        let mut stream = TcpStream::connect(self.url("http").trim_start_matches("http://")).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        let head = format!("{request} HTTP/1.0\r\nHost: 127.0.0.1\r\nContent-Length: {}\r\n\r\n", body.len());
        stream.write_all((head + body).as_bytes()).unwrap();
        let mut reply = String::new();
        stream.read_to_string(&mut reply).unwrap();
        assert!(reply.starts_with("HTTP/1.0 200"), "{request}: {reply}");
        reply.split_once("\r\n\r\n").unwrap().1.into()
    }

    pub(crate) fn rpc(&self, name: &str, request: Value) -> Value {
        serde_json::from_str(&self.http(&format!("POST /v1/{name}"), &request.to_string())).unwrap()
    }

    /// The call log as `calls export` writes it.
    pub(crate) fn export(&self) -> String {
        self.runtime.block_on(async {
            let channel =
                tonic::transport::Endpoint::new(self.url("grpc").to_owned()).unwrap().connect().await;
            let request = callerid_api::v1::ExportCallsRequest::default();
            let mut parts = ExportServiceClient::new(channel.unwrap()).export_calls(request).await.unwrap();
            let mut file = Vec::new();
            while let Some(part) = parts.get_mut().message().await.unwrap() {
                file.extend(part.data);
            }
            String::from_utf8(file).unwrap()
        })
    }

    /// How many answers the server has given.
    pub(crate) fn answers(&self) -> u64 {
        let metrics = self.http("GET /metrics", "");
        let counts = metrics.lines().filter(|line| line.starts_with("callerid_answers_total"));
        counts.map(|line| line.rsplit(' ').next().unwrap().parse::<u64>().unwrap()).sum()
    }

    /// Holds the server's one thread until what this gives is dropped.
    pub(crate) fn freeze(&self) -> impl Sized + use<> {
        let ((thaw, thawed), (frozen, is_frozen)) = (mpsc::channel::<()>(), mpsc::channel());
        self.runtime.spawn(async move {
            frozen.send(()).unwrap();
            _ = thawed.recv_timeout(PATIENCE);
        });
        is_frozen.recv().unwrap();
        thaw
    }
}

pub(crate) fn eventually(mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < PATIENCE, "it never came true");
        std::thread::sleep(Duration::from_millis(20));
    }
}
