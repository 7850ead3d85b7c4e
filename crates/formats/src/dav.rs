//! The XML of WebDAV, which the CardDAV client and the CardDAV door both read.

use callerid_model::memory::{Excess, Reservation};
use roxmltree::{Document, Node};

use crate::limits::XML_DEPTH;

/// WebDAV's namespace.
pub const DAV: &str = "DAV:";
/// CardDAV's.
pub const CARDDAV: &str = "urn:ietf:params:xml:ns:carddav";

/// What `take` makes of a document's root, or `None` if it is no XML.
pub fn read<T>(body: &[u8], take: impl FnOnce(Node) -> Option<T>) -> Result<Option<T>, Excess> {
    let _memory = Reservation::of(weight(body))?;
    let xml = str::from_utf8(body).ok().filter(|it| is_shallow(it));
    Ok(xml.and_then(|xml| take(Document::parse(xml).ok()?.root_element())))
}

/// The elements of a name that are directly in another.
pub fn children<'a, 'x>(
    node: Node<'a, 'x>,
    name: (&'static str, &'static str),
) -> impl Iterator<Item = Node<'a, 'x>> {
    node.children().filter(move |it| it.has_tag_name(name))
}

/// The first of those, in WebDAV's own namespace.
pub fn child<'a, 'x>(node: Node<'a, 'x>, name: &'static str) -> Option<Node<'a, 'x>> {
    children(node, (DAV, name)).next()
}

/// An element's own text, trimmed.
pub fn text(node: Option<Node>) -> String {
    let pieces = node.into_iter().flat_map(|it| it.children()).filter(Node::is_text);
    String::from_iter(pieces.filter_map(|it| it.text())).trim().into()
}

/// roxmltree makes room for a node at each `<` and for an attribute at each `=`, before it reads any.
fn weight(body: &[u8]) -> usize {
    const NODE_BYTES: usize = 72;
    body.iter().filter(|byte| b"<=".contains(byte)).count() * NODE_BYTES
}

/// WebDAV needs seven elements inside each other, and the parser's stack grows with each.
fn is_shallow(xml: &str) -> bool {
    use quick_xml::events::Event;
    let (mut reader, mut depth) = (quick_xml::Reader::from_str(xml), 0_usize);
    loop {
        match reader.read_event() {
            Ok(Event::Start(_)) if depth < XML_DEPTH => depth += 1,
            Ok(Event::End(_)) => depth = depth.saturating_sub(1),
            Ok(Event::Eof) => return true,
            Ok(Event::Start(_)) | Err(_) => return false,
            Ok(_) => {}
        }
    }
}
