//! Black-box tests: the real server on port 0, and the built binary. They need nothing installed.

#![allow(clippy::unwrap_used, reason = "a helper that cannot set up a test should fail it")]

mod book;
mod cache;
mod calls;
mod cards;
mod classes;
mod cli;
mod compatibility;
#[path = "../database.rs"]
mod database;
mod display;
mod doors;
mod files;
mod harness;
mod imports;
mod limits;
mod monitors;
mod notices;
mod operations;
mod outside;
mod overload;
mod races;
mod reference;
mod rpcs;
mod rules;
mod serve;
