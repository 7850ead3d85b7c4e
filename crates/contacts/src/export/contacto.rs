//! Books as Contacto's tree. Every name has to be known before the first link is written, so they are held in memory.

use std::collections::{BTreeMap, HashMap};
use std::io::Write;

use callerid_formats::contacto::{Entity, NO_GROUP, NO_NAME, write_entity, write_group};
use callerid_model::{CustomValue, Link};

use super::{Export, put};
use crate::error::Error;

impl Export<'_> {
    /// Writes Contacto's YAML.
    pub fn contacto(&self, file: &mut impl Write) -> Result<(), Error> {
        let (reader, mut tree, mut paths) =
            (self.view.reader, BTreeMap::<String, BTreeMap<String, String>>::new(), HashMap::new());
        for book in &self.books {
            tree.extend(
                reader
                    .groups(*book, "", i32::MAX as usize)?
                    .into_iter()
                    .map(|group| (group.name, BTreeMap::new())),
            );
        }
        self.for_each(|stored| {
            let group = stored.contact.groups.first().map_or(NO_GROUP, String::as_str);
            let (entities, shown) = (
                tree.entry(group.into()).or_default(),
                stored.contact.shown_name().unwrap_or_else(|| NO_NAME.into()),
            );
            // A slash would cut a reference in two.
            let plain = shown.replace('/', "-");
            let numbered = (entities.len() + 1..).map(|count| format!("{plain} ({count})"));
            let name = [plain.clone()]
                .into_iter()
                .chain(numbered)
                .find(|it| !entities.contains_key(it))
                .unwrap_or_default();
            paths.insert(stored.key.clone(), format!("{group}/{name}"));
            entities.insert(name, stored.key);
            Ok::<_, Error>(())
        })?;

        put(file, if tree.is_empty() { "{}\n" } else { "" })?;
        for (group, entities) in &tree {
            put(file, &write_group(group))?;
            for (name, key) in entities {
                let mut contact =
                    self.portable(self.view.contact(key)?.contact, |link| is_kept(self, &paths, link))?;
                for field in &mut contact.custom_fields {
                    if let CustomValue::Link(link) = &mut field.value {
                        link.contact = [Some(paths[&link.contact].clone()), link.field.take()]
                            .into_iter()
                            .flatten()
                            .collect::<Vec<_>>()
                            .join("/");
                    }
                }
                let earlier = reader
                    .versions(key, &self.books)?
                    .into_iter()
                    .map(|it| self.portable(it.contact, |_| false));
                let (earlier, photo) = (earlier.collect::<Result<Vec<_>, _>>()?, self.photo(&contact)?);
                put(
                    file,
                    &write_entity(&Entity {
                        name,
                        contact: &contact,
                        earlier: &earlier,
                        photo: photo.as_deref(),
                    }),
                )?;
            }
        }
        Ok(())
    }
}

/// Whether the file has the link's target under the name that the link gives.
fn is_kept(export: &Export, paths: &HashMap<String, String>, link: &Link) -> bool {
    let has_attribute = |name: &String| {
        export
            .view
            .contact(&link.contact)
            .is_ok_and(|it| callerid_formats::contacto::has_attribute(&it.contact, name))
    };
    paths.contains_key(&link.contact) && link.field.as_ref().is_none_or(has_attribute)
}
