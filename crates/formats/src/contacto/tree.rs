//! Contacto's three levels of YAML. Scalars stay text, or a number would lose its plus and its zeros.

use std::collections::HashMap;

use saphyr_parser::{Event, Parser, ScalarStyle};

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

pub(super) fn parse(text: &str) -> Result<Node, Error> {
    let (mut root, mut open, mut anchors, mut expanded) =
        (Node::default(), Vec::<Open>::new(), HashMap::<usize, Node>::new(), 0);
    for event in Parser::new_from_str(text) {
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
                open.pop().map(|it| (it.node, it.anchor)).unwrap_or_default()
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
        anchors.extend((anchor > 0).then(|| (anchor, node.clone())));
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
