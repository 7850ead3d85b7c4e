//! Every flag whose value is `on|off` can be written `--flag`, `--flag off` or `--flag=off`.
//!
//! Clap would take whatever follows a bare one for its value, even a contact's name. So it is told to want the `=`, and
//! that is put in beforehand where the next word can only be meant as the value.

use std::ffi::OsString;

use clap::{Arg, Command};

/// The last six are then refused with the right ones.
const VALUES: [&str; 9] = ["on", "off", "", "yes", "no", "true", "false", "1", "0"];

fn is_switch(arg: &Arg) -> bool {
    arg.get_value_names().is_some_and(|names| names == ["on|off"])
}

pub(super) fn declare(command: Command) -> Command {
    let optional = |arg: Arg| {
        if is_switch(&arg) {
            arg.num_args(0..=1).require_equals(true).default_missing_value("on")
        } else {
            arg
        }
    };
    command.mut_args(optional).mut_subcommands(declare)
}

/// For completions and man pages, which can offer the values only if they are told of them.
pub(super) fn describe(command: Command) -> Command {
    let listed = |arg: Arg| {
        if is_switch(&arg) {
            arg.num_args(0..=1).value_parser(["on", "off"]).hide_possible_values(true)
        } else {
            arg
        }
    };
    command.mut_args(listed).mut_subcommands(describe)
}

pub(super) fn join(command: &Command, words: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let (mut words, mut joined) = (words.peekable(), Vec::new());
    while let Some(mut word) = words.next() {
        let is_bare =
            word.to_str().and_then(|it| it.strip_prefix("--")).is_some_and(|long| has_switch(command, long));
        if let Some(value) =
            words.next_if(|next| is_bare && VALUES.iter().any(|it| next.eq_ignore_ascii_case(it)))
        {
            word.extend(["=".into(), value]);
        }
        joined.push(word);
    }
    joined
}

fn has_switch(command: &Command, long: &str) -> bool {
    command.get_arguments().any(|arg| arg.get_long() == Some(long) && is_switch(arg))
        || command.get_subcommands().any(|it| has_switch(it, long))
}
