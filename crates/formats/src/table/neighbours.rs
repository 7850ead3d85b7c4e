//! Headers that mean one thing or another, as the columns beside them have it.

use callerid_model::text::{excerpt, folded};

use super::layout::Table;
use crate::fields::{Column, Field, Part};

pub(super) fn is_honorific(cell: &str) -> bool {
    ["mr", "mrs", "ms", "miss", "mx", "dr", "prof", "m", "mme", "sr", "sra", "herr", "frau"]
        .contains(&folded(cell).as_str())
}

fn is_line(column: &Column) -> bool {
    column.field == Field::Phone && column.part == Part::Value
}

impl Table<'_> {
    pub(super) fn settle_names(&mut self) {
        if let ([_, family], true) =
            (&*self.all(Field::Name), self.has(Field::Given) && !self.has(Field::Family))
        {
            self.columns[*family].field = Field::Family;
        }
        let titles = self.all(Field::Title);
        for (position, index) in titles.iter().enumerate() {
            let is_prefix =
                self.has(Field::JobTitle) || position + 1 < titles.len() || self.mostly(*index, is_honorific);
            self.columns[*index].field = if is_prefix { Field::Prefix } else { Field::JobTitle };
        }
    }

    /// In `Name, Phone, Next of kin, Relationship, Mobile`, the mobile is the next of kin's.
    pub(super) fn set_aside_others_numbers(&mut self) {
        let (mut has_name, mut has_line, mut other) = (false, false, None);
        for index in 0..self.columns.len() {
            let column = &self.columns[index];
            let is_name = matches!(column.field, Field::Name | Field::Display);
            let theirs = other.filter(|(_, last)| index <= last + 2 && column.label != "assistant");
            if let Some((person, _)) = theirs.filter(|_| is_line(column)) {
                let [header, whose] = [index, person].map(|it: usize| excerpt(&self.columns[it].header));
                self.notes.push(format!(
                    "{header} follows {whose}, and is kept as a custom field; --map {}=phone takes it",
                    index + 1
                ));
                (self.columns[index].field, other) = (Field::Id, Some((person, index)));
            } else if is_line(column) {
                (has_line, other) = (true, None);
            } else if has_line && (column.is_another_person() || (is_name && has_name)) {
                other = Some((index, index));
            }
            has_name |= is_name;
        }
    }

    /// Gives the parts of a number that have columns of their own to the line that they belong to.
    pub(super) fn tie_parts(&mut self) {
        // Right after a fixed line it is that line's, and would name our own colleague if it stood alone.
        for index in self.all(Field::Extension).into_iter().filter(|index| *index > 0) {
            if is_line(&self.columns[index - 1]) && !self.columns[index - 1].label.contains("mobile") {
                self.tie(index, index - 1, Part::Extension);
            }
        }
        for index in self.all(Field::AreaCode) {
            let mut nearest = (index..self.columns.len()).chain((0..index).rev());
            if let Some(line) = nearest.find(|line| is_line(&self.columns[*line])) {
                self.tie(index, line, Part::Area);
            }
        }
    }

    fn tie(&mut self, column: usize, line: usize, part: Part) {
        let index =
            Some(self.columns[line].index).filter(|index| *index > 0).unwrap_or(u32::MAX - line as u32);
        self.columns[line].index = index;
        let column = &mut self.columns[column];
        (column.field, column.part, column.index) = (Field::Phone, part, index);
    }
}
