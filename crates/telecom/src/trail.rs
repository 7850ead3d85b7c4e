//! The record behind `explain`.

use std::fmt;

/// What one stage decided, in words that an administrator can act on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// Who decided.
    pub stage: Stage,
    /// What, and why.
    pub text: String,
}

/// A stage of the pipeline. It displays as the name of its type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is documented as a type")]
pub enum Stage {
    IncomingCallNotifier,
    CallsManager,
    ContactInfoCache,
    CallerInfoAsyncQuery,
    PhoneLookup,
    Directory,
    Caller,
}

impl fmt::Display for Stage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

/// Collects steps if they were asked for, and costs nothing if not.
#[derive(Default)]
pub(crate) struct Trail(Option<Vec<Step>>);

impl Trail {
    pub(crate) fn new(wanted: bool) -> Trail {
        Trail(wanted.then(Vec::new))
    }

    pub(crate) fn is_wanted(&self) -> bool {
        self.0.is_some()
    }

    pub(crate) fn note(&mut self, stage: Stage, text: impl fmt::Display) {
        if let Some(steps) = &mut self.0 {
            steps.push(Step { stage, text: text.to_string() });
        }
    }

    pub(crate) fn take_steps(&mut self) -> Vec<Step> {
        self.0.as_mut().map(std::mem::take).unwrap_or_default()
    }
}
