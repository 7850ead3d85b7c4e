//! Contacto's YAML: groups of entities, which have attributes of any name.

mod tree;
mod write;

use std::collections::HashMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use callerid_model::memory::Reservation;
use callerid_model::text::{excerpt, one_line};
use callerid_model::{Contact, CustomValue, Link};

use self::tree::Node;
pub use self::write::{Entity, NO_GROUP, NO_NAME, has_attribute, write_entity, write_group};
use crate::fields::value::{Likeness, likeness};
use crate::fields::{self, Column, Field, add_custom};
use crate::{Cause, Error, Input, Options, Output, ParsedContact, Text, Warning, limits, photo};

/// How many earlier values of an attribute are kept.
const GENERATIONS: usize = 20;
/// How many references can lead from one to the next.
const CHAIN: usize = 100;

/// Each entity under `Group/Entity`.
type Entities<'a> = HashMap<String, &'a Node>;

pub(crate) fn read(input: &mut dyn Input, output: &mut Output) -> Result<(), Error> {
    let ((mut text, guess), mut memory) =
        (Text::document(input, output.options, None)?, Reservation::default());
    output.warn(guess);
    let root = tree::parse(text.stream()?, &mut memory)?;
    let all = || {
        root.children
            .iter()
            .flat_map(|(group, it)| it.children.iter().map(move |(name, entity)| (group, name, entity)))
    };
    let paths = all().map(|(group, name, _)| 2 * size_of::<(String, &Node)>() + group.len() + name.len());
    memory.grow(paths.sum()).map_err(|excess| Cause::from(excess).at(1))?;
    let entities: Entities = all().map(|(group, name, entity)| (format!("{group}/{name}"), entity)).collect();
    for (name, group) in root.children.iter().filter(|(name, _)| name != NO_GROUP) {
        output.group(name).map_err(|cause| cause.at(group.line))?;
    }
    if let Some(flat) = root
        .children
        .iter()
        .flat_map(|(_, it)| it.children.iter().map(|(_, it)| it).chain([it]))
        .find(|it| !it.text.is_empty())
    {
        return Err(Cause::Broken(
            "YAML",
            "expected groups that have entities, which have attributes".into(),
        )
        .at(flat.line));
    }
    for (group, name, entity) in all() {
        let reader = Reader { group, name, entity, entities: &entities, options: output.options };
        output.take(reader.entry())?;
    }
    Ok(())
}

struct Reader<'a> {
    group: &'a str,
    name: &'a str,
    entity: &'a Node,
    entities: &'a Entities<'a>,
    options: &'a Options,
}

/// `phone_2` is what `phone` was two changes ago.
fn generation(attribute: &str) -> (&str, usize) {
    attribute
        .rsplit_once('_')
        .and_then(|(base, count)| Some((base, count.parse().ok().filter(|it| *it > 0)?)))
        .unwrap_or((attribute, 0))
}

impl Reader<'_> {
    fn entry(&self) -> Result<ParsedContact, Error> {
        let values = self.entity.children.iter().map(|(_, node)| node.children.len().max(1));
        if values.sum::<usize>() > limits::CARD_PROPERTIES {
            return Err(Cause::TooManyProperties.at(self.entity.line));
        }
        let mut memory = Reservation::default();
        let mut entry = self.version(0, &mut memory)?;
        let oldest = self.entity.children.iter().map(|(name, _)| generation(name).1).max().unwrap_or(0);
        for age in (1..=oldest.min(GENERATIONS)).rev() {
            match self.version(age, &mut memory) {
                Err(error @ Error { cause: Cause::Excess(_), .. }) => return Err(error),
                // Damage in a value that has been replaced does no harm.
                version => entry.extras.earlier.extend(version.map(|it| it.contact)),
            }
        }
        entry.extras.reference = format!("{}/{}", self.group, self.name);
        Ok(entry)
    }

    /// The contact as it was so many changes ago.
    fn version(&self, age: usize, memory: &mut Reservation) -> Result<ParsedContact, Error> {
        let mut attributes: Vec<(&str, usize, &Node)> = Vec::new();
        for ((name, own), node) in self
            .entity
            .children
            .iter()
            .map(|(name, node)| (generation(name), node))
            .filter(|((_, own), _)| *own <= age)
        {
            match attributes.iter_mut().find(|(known, ..)| *known == name) {
                Some(known) if known.1 < own => *known = (name, own, node),
                Some(_) => {}
                None => attributes.push((name, own, node)),
            }
        }
        let (mut cells, mut others) = (Vec::new(), Vec::new());
        for (name, _, node) in attributes {
            for node in [node].into_iter().chain(node.children.iter().map(|(_, item)| item)) {
                let special = self.special(node)?;
                // A reference can copy a long text, and each copy is held as a cell, in the contact and as JSON.
                let copied = if let Some(CustomValue::Text(text)) = &special { text } else { &node.text };
                memory
                    .grow(3 * (name.len() + copied.len()))
                    .map_err(|excess| Cause::from(excess).at(node.line))?;
                match special {
                    Some(value) => others.push((name, value)),
                    None => cells.push((column(name, &node.text, self.options), node.text.clone())),
                }
            }
        }
        let mut entry = fields::entry_of(self.entity.line, &cells, self.options)?;
        self.name_it(&mut entry.contact, cells.iter().any(|(column, _)| column.field == Field::Display));
        for (name, value) in others {
            match value {
                CustomValue::Binary(image) if name == "thumbnail" && age == 0 => {
                    match photo::check(image.clone()) {
                        Ok(photo) => {
                            (entry.contact.photo, entry.photo) = (Some(photo.id.clone()), Some(photo))
                        }
                        Err(why) => {
                            entry.warnings.push(Warning {
                                line: entry.line,
                                message: format!("{why}; it is kept but not shown"),
                            });
                            add_custom(&mut entry.contact, name, CustomValue::Binary(image));
                        }
                    }
                }
                CustomValue::Binary(_) if name == "thumbnail" => {}
                value => add_custom(&mut entry.contact, name, value),
            }
        }
        entry.contact.validate().map_err(|invalid| Cause::from(invalid).at(entry.line))?;
        Ok(entry)
    }

    /// The entity's name is the one to show, unless its attributes give a display name or make up that very name.
    fn name_it(&self, contact: &mut Contact, has_display_name: bool) {
        if !has_display_name
            && !self.name.starts_with(NO_NAME)
            && contact.shown_name().as_deref() != Some(self.name)
        {
            let other = std::mem::replace(&mut contact.name.display, self.name.into());
            if !other.is_empty() {
                add_custom(contact, "name", CustomValue::Text(other));
            }
        }
        contact.groups.splice(..0, Some(one_line(self.group)).filter(|it| it != NO_GROUP && !it.is_empty()));
    }

    /// Bytes or a reference. `FILE:` and `URL:` are only text.
    fn special(&self, node: &Node) -> Result<Option<CustomValue>, Error> {
        let broken =
            |problem: &str| Cause::Broken("YAML", format!("{} {problem}", excerpt(&node.text))).at(node.line);
        if node.is_binary {
            let bytes = STANDARD
                .decode(node.text.replace(char::is_whitespace, ""))
                .map_err(|_| broken("is not Base64"))?;
            return Ok(Some(CustomValue::Binary(bytes)));
        }
        let Some(first) = node.text.strip_prefix("REF:") else { return Ok(None) };
        let mut path = first;
        for _ in 0..CHAIN {
            if self.entities.contains_key(path) {
                return Ok(Some(CustomValue::Link(Link { contact: path.into(), field: None })));
            }
            let (owner, name) = path.rsplit_once('/').unwrap_or_default();
            let attributes = self.entities.get(owner).map_or(&[][..], |entity| &entity.children);
            let (_, target) =
                attributes.iter().find(|(own, _)| own == name).ok_or_else(|| broken("leads to nothing"))?;
            let Some(next) = target.text.strip_prefix("REF:") else {
                return Ok(Some(self.taking(owner, attributes, name, target)));
            };
            path = next;
        }
        Err(broken("leads into a loop"))
    }

    /// A link to the field that an attribute has become, or a copy where no link reaches that.
    fn taking(&self, owner: &str, attributes: &[(String, Node)], name: &str, target: &Node) -> CustomValue {
        let field_of = |(name, node): &(String, Node)| column(name, &node.text, self.options).field;
        let field = column(name, &target.text, self.options).field;
        let is_first = attributes
            .iter()
            .find(|it| generation(&it.0).1 == 0 && field_of(it) == field)
            .is_some_and(|it| it.0 == name);
        let linked = match field {
            _ if generation(name).1 > 0 => None,
            Field::Unknown | Field::Id => Some(name),
            Field::Phone if is_first => Some("phone"),
            Field::Email if is_first => Some("email"),
            Field::Website if is_first => Some("website"),
            Field::Notes if is_first => Some("notes"),
            _ => None,
        };
        linked.map_or(CustomValue::Text(target.text.clone()), |field| {
            CustomValue::Link(Link { contact: owner.into(), field: Some(field.into()) })
        })
    }
}

/// Names are free text, so under an unknown one a value that is written as only numbers are counts as a number.
fn column(name: &str, value: &str, options: &Options) -> Column {
    let column = Column::named(name);
    match column.field {
        Field::Unknown if likeness(value, &options.dialling) == Likeness::Written => {
            Column { field: Field::Phone, label: name.into(), ..column }
        }
        Field::Number | Field::Either if likeness(value, &options.dialling) > Likeness::None => {
            Column { field: Field::Phone, ..column }
        }
        Field::Number | Field::Either | Field::Ignore => Column { field: Field::Unknown, ..column },
        _ => column,
    }
}
