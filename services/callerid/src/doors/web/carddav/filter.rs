//! The filter of an `addressbook-query`. Letter case never counts.

use callerid_formats::dav::{CARDDAV, children, text};
use roxmltree::Node;

/// The most elements of a filter.
const TERMS: usize = 64;

#[derive(Default)]
pub(super) struct Filter(Tests<PropertyTest>);

struct Tests<T> {
    tests: Vec<T>,
    needs_all: bool,
}

struct PropertyTest {
    name: String,
    is_absent: bool,
    texts: Tests<TextTest>,
}

struct TextTest {
    text: String,
    compare: fn(&str, &str) -> bool,
    is_negated: bool,
}

impl<T> Default for Tests<T> {
    fn default() -> Tests<T> {
        Tests { tests: Vec::new(), needs_all: false }
    }
}

impl<T> Tests<T> {
    fn read(node: Node, name: &'static str, read: fn(Node) -> Option<T>) -> Option<Tests<T>> {
        let tests = children(node, (CARDDAV, name)).map(read).collect::<Option<_>>()?;
        Some(Tests { tests, needs_all: node.attribute("test") == Some("allof") })
    }

    fn hold(&self, holds: impl Fn(&T) -> bool) -> bool {
        if self.needs_all || self.tests.is_empty() {
            self.tests.iter().all(holds)
        } else {
            self.tests.iter().any(holds)
        }
    }
}

impl Filter {
    /// `None` if it is too large, or tests parameters.
    pub(super) fn read(filter: Option<Node>) -> Option<Filter> {
        let Some(filter) = filter else { return Some(Filter::default()) };
        let elements = || filter.descendants().filter(Node::is_element);
        let is_supported =
            elements().count() <= TERMS && !elements().any(|it| it.has_tag_name((CARDDAV, "param-filter")));
        Tests::read(filter, "prop-filter", PropertyTest::read).filter(|_| is_supported).map(Filter)
    }

    /// For a card as we write it.
    pub(super) fn accepts(&self, card: &str) -> bool {
        if self.0.tests.is_empty() {
            return true;
        }
        let card = card.replace("\r\n ", "").to_lowercase();
        let properties = Vec::from_iter(card.lines().filter_map(|line| {
            let (head, value) = line.split_once(':')?;
            Some((head.split(';').next()?.rsplit('.').next()?, value.replace("\\n", "\n").replace('\\', "")))
        }));
        self.0.hold(|test| {
            let mut values = properties.iter().filter(|(name, _)| *name == test.name).map(|(_, value)| value);
            match test.is_absent {
                true => values.next().is_none(),
                false => {
                    values.any(|value| test.texts.hold(|it| (it.compare)(value, &it.text) != it.is_negated))
                }
            }
        })
    }
}

impl PropertyTest {
    fn read(node: Node) -> Option<PropertyTest> {
        Some(PropertyTest {
            name: node.attribute("name")?.to_lowercase(),
            is_absent: children(node, (CARDDAV, "is-not-defined")).next().is_some(),
            texts: Tests::read(node, "text-match", TextTest::read)?,
        })
    }
}

impl TextTest {
    fn read(node: Node) -> Option<TextTest> {
        let compare: fn(&str, &str) -> bool = match node.attribute("match-type").unwrap_or("contains") {
            "contains" => |value, text| value.contains(text),
            "equals" => |value, text| value == text,
            "starts-with" => |value, text| value.starts_with(text),
            "ends-with" => |value, text| value.ends_with(text),
            _ => return None,
        };
        Some(TextTest {
            text: text(Some(node)).to_lowercase(),
            compare,
            is_negated: node.attribute("negate-condition") == Some("yes"),
        })
    }
}
