//! Servers as child processes on a core of their own, and what they use.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use anyhow::{Context, Result};
use rustix::process::{Pid, Signal, kill_process};
use rustix::thread::{CpuSet, sched_getaffinity, sched_setaffinity};

const MB_PER_KIB: f64 = 1_024.0 / 1e6;

/// One for this process, and one for whichever server is being asked.
#[derive(Clone, Copy)]
pub(super) struct Cores {
    client: usize,
    server: usize,
}

/// It is stopped when this is dropped, with the signal that it holds.
pub(super) struct Process(Child, Signal);

impl Cores {
    /// Pins this thread, and those that it starts. With only one core, both get that.
    pub(super) fn claim() -> Result<Cores> {
        let allowed = sched_getaffinity(None)?;
        let mut cores = (0..CpuSet::MAX_CPU).filter(|core| allowed.is_set(*core));
        let client = cores.next().context("this process has no core")?;
        pin(client)?;
        Ok(Cores { client, server: cores.next_back().unwrap_or(client) })
    }

    /// Settings in our environment would make it another server than the default one, so it gets only the command's own.
    pub(super) fn start(self, command: &mut Command) -> Result<Process> {
        let own = command.get_envs().filter_map(|(name, value)| Some((name.to_owned(), value?.to_owned())));
        let own = Vec::from_iter(own);
        command.env_clear().envs(own).env("LC_ALL", "C").env("CALLERID_LOG", "warn").stdin(Stdio::null());
        // A child begins on the cores of the thread that starts it.
        pin(self.server)?;
        // PostgreSQL takes this signal, and not the usual one, for "do not wait for your clients".
        let child = command.spawn().map(|child| Process(child, Signal::INT));
        pin(self.client)?;
        child.with_context(|| format!("cannot start {}", command.get_program().display()))
    }

    /// Starts a server that prints a line for its gRPC door and one for its HTTP door, each ending in the URL.
    pub(super) fn start_doors(self, command: &mut Command) -> Result<(Process, [String; 2])> {
        let mut process = self.start(command.stdout(Stdio::piped()))?;
        // It would wait for our connections to close, which they cannot while we wait for it.
        process.1 = Signal::KILL;
        let mut lines = process.0.stdout.iter_mut().flat_map(|output| BufReader::new(output).lines());
        let mut url = || Some(lines.next()?.ok()?.rsplit(' ').next()?.to_owned());
        let urls =
            url().zip(url()).with_context(|| format!("{} did not start", command.get_program().display()))?;
        drop(lines);
        Ok((process, urls.into()))
    }
}

fn pin(core: usize) -> Result<()> {
    let mut only = CpuSet::new();
    only.set(core);
    Ok(sched_setaffinity(None, &only)?)
}

/// The processor time that some processes have had together, in microseconds.
pub(super) fn cpu_of(processes: &[&Process]) -> Result<f64> {
    processes.iter().map(|process| process.cpu()).sum()
}

impl Process {
    /// Stops it as a service manager would.
    pub(super) async fn stop(mut self) -> Result<()> {
        self.1 = Signal::TERM;
        Ok(tokio::task::spawn_blocking(|| drop(self)).await?)
    }

    /// The processor time that it and its children have had, in microseconds.
    pub(super) fn cpu(&self) -> Result<f64> {
        cpu(self.0.id())
    }

    /// Its resident memory in MB, without mapped files.
    pub(super) fn memory(&self) -> Result<f64> {
        Ok(self.count("status", "RssAnon:")? * MB_PER_KIB)
    }

    /// The most resident memory that it has had in MB, with mapped files.
    pub(super) fn peak_memory(&self) -> Result<f64> {
        Ok(self.count("status", "VmHWM:")? * MB_PER_KIB)
    }

    /// What it has written to disk in MB, unless the kernel or the file system keeps no count.
    pub(super) fn written(&self) -> Option<f64> {
        self.count("io", "write_bytes:").ok().filter(|bytes| *bytes > 0.0).map(|bytes| bytes / 1e6)
    }

    /// The number after a name, in one of its files in `/proc`.
    fn count(&self, file: &str, name: &str) -> Result<f64> {
        let text = fs::read_to_string(format!("/proc/{}/{file}", self.0.id()))?;
        let count = text.lines().find_map(|line| line.strip_prefix(name)?.split_whitespace().next());
        Ok(count.context("the server has stopped")?.parse()?)
    }
}

/// In `/proc/PID/stat`, the fields after the name: the parent is the second, and four times follow from the twelfth.
fn cpu(pid: u32) -> Result<f64> {
    let mut ticks = 0;
    for entry in fs::read_dir("/proc")?.flatten() {
        let Some(own) = entry.file_name().to_str().and_then(|name| name.parse::<u32>().ok()) else {
            continue;
        };
        let stat = fs::read_to_string(entry.path().join("stat")).unwrap_or_default();
        let fields = Vec::from_iter(stat.rsplit(") ").next().unwrap_or_default().split(' '));
        if own == pid || fields.get(1).is_some_and(|parent| parent.parse() == Ok(pid)) {
            ticks +=
                fields.iter().skip(11).take(4).filter_map(|field| field.parse::<u64>().ok()).sum::<u64>();
        }
    }
    Ok(ticks as f64 * 1e6 / rustix::param::clock_ticks_per_second() as f64)
}

impl Drop for Process {
    fn drop(&mut self) {
        if kill_process(Pid::from_child(&self.0), self.1).is_ok() {
            _ = self.0.wait();
        }
    }
}
