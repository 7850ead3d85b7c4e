//! Contacto's three levels of YAML. Scalars stay text, or a number would lose its plus and its zeros.

use std::cell::Cell;
use std::collections::HashMap;

use callerid_model::memory::{DECODED_BYTES, Excess, Reservation};
use saphyr_parser::{Event, Parser, ScalarStyle, ScanError, Span};

use crate::text::Stream;
use crate::{Cause, Error, limits};

/// Group, entity and attribute, and one more for a list of values.
const DEPTH: usize = 4;

#[derive(Clone, Default)]
pub(super) struct Node {
    pub(super) line: u64,
    /// A scalar's text. Null is empty.
    pub(super) text: String,
    pub(super) is_binary: bool,
    /// A mapping's values under their keys, or a sequence's under none.
    pub(super) children: Vec<(String, Node)>,
}

impl Node {
    fn size(&self) -> usize {
        size_of::<Node>()
            + self.text.len()
            + self.children.iter().map(|(key, child)| key.len() + child.size()).sum::<usize>()
    }
}

/// A mapping or sequence that has not ended.
struct Open {
    node: Node,
    anchor: usize,
    is_mapping: bool,
    key: Option<Node>,
}

/// What the parser keeps for each mark between two values, while it looks ahead for the colon after a key.
const TOKEN_BYTES: usize = 256;

/// The whole tree is held, since a reference may lead anywhere. `memory` grows with it.
pub(super) fn parse(mut text: Stream, memory: &mut Reservation) -> Result<Node, Error> {
    // The parser may read any distance ahead before it gives an event, so its input ends when that is too far.
    let (ahead, mut lookahead) = (Cell::new(0), Reservation::default());
    let chars = std::iter::from_fn(|| {
        let c = text.next_char()?;
        ahead.set(ahead.get() + if ",[]{}:?&*!".contains(c) { TOKEN_BYTES } else { 2 * c.len_utf8() });
        let room = if ahead.get() > DECODED_BYTES {
            Err(Excess::Decoded)
        } else {
            lookahead.grow_to(ahead.get().next_power_of_two())
        };
        room.map(|()| c).map_err(|excess| text.fault = Some(Cause::from(excess).at(text.line))).ok()
    });
    let root = build(Parser::new_from_iter(chars.fuse().chain(['\n'])).inspect(|_| ahead.set(0)), memory);
    text.fault.map_or(root, Err)
}

fn build<'a>(
    events: impl Iterator<Item = Result<(Event<'a>, Span), ScanError>>,
    memory: &mut Reservation,
) -> Result<Node, Error> {
    let (mut root, mut open, mut anchors, mut expanded) =
        (Node::default(), Vec::<Open>::new(), HashMap::<usize, Node>::new(), 0);
    for event in events {
        let (event, span) = event
            .map_err(|error| Cause::Broken("YAML", error.info().into()).at(error.marker().line() as u64))?;
        let blank = Node { line: span.start.line() as u64, ..Node::default() };
        let broken = |problem: String| Cause::Broken("YAML", problem).at(blank.line);
        let (node, anchor) = match event {
            Event::MappingStart(..) | Event::SequenceStart(..) if open.len() == DEPTH => {
                return Err(broken("it is nested deeper than group, entity and attribute".into()));
            }
            Event::MappingStart(anchor, _) | Event::SequenceStart(anchor, _) => {
                open.push(Open {
                    node: blank,
                    anchor,
                    is_mapping: matches!(event, Event::MappingStart(..)),
                    key: None,
                });
                continue;
            }
            Event::MappingEnd | Event::SequenceEnd => {
                let (mut node, anchor) = open.pop().map(|it| (it.node, it.anchor)).unwrap_or_default();
                node.children.shrink_to_fit();
                (node, anchor)
            }
            Event::Scalar(text, style, anchor, tag) => {
                let is_null = style == ScalarStyle::Plain && ["~", "null", "Null", "NULL"].contains(&&*text);
                let is_binary = tag.is_some_and(|tag| tag.suffix == "binary");
                (Node { text: if is_null { String::new() } else { text.into() }, is_binary, ..blank }, anchor)
            }
            Event::Alias(anchor) => {
                let node = anchors.get(&anchor).unwrap_or(&blank);
                expanded += node.size();
                if expanded > limits::ALIAS_BYTES {
                    return Err(broken(format!(
                        "its aliases stand for more than the limit of {} MiB",
                        limits::ALIAS_BYTES >> 20
                    )));
                }
                (node.clone(), 0)
            }
            _ => continue,
        };
        let copy = if anchor > 0 { node.size() + size_of::<Node>() } else { 0 };
        // A long list that is full moves to a place of twice its size.
        let siblings = &open.last().map_or(&root, |parent| &parent.node).children;
        let room =
            if siblings.len() >= 1_024 && siblings.len() == siblings.capacity() { siblings.len() } else { 0 };
        memory
            .grow(size_of::<Node>() + node.text.len() + copy + room * size_of::<(String, Node)>())
            .map_err(|excess| Cause::from(excess).at(blank.line))?;
        if let Some(crowded) = open.iter().skip(2).find(|it| it.node.children.len() > limits::CARD_PROPERTIES)
        {
            return Err(Cause::TooManyProperties.at(crowded.node.line));
        }
        anchors.extend((anchor > 0).then(|| (anchor, node.clone())));
        let siblings = &mut open.last_mut().map_or(&mut root, |parent| &mut parent.node).children;
        siblings.try_reserve(room).map_err(|_| Cause::from(Excess::Shared).at(blank.line))?;
        match open.last_mut() {
            None => root.children.extend(node.children),
            Some(Open { is_mapping: true, key: key @ None, .. }) => *key = Some(node),
            Some(Open { node: parent, key, .. }) => match key.take() {
                Some(key) if key.text == "<<" => parent.children.extend(node.children),
                Some(key) => parent.children.push((key.text, Node { line: key.line, ..node })),
                None => parent.children.push((String::new(), node)),
            },
        }
    }
    Ok(root)
}
