//! Headers that mean one thing or another, as the columns beside them have it.

use callerid_model::text::{excerpt, is_east_asian};

use super::Row;
use super::layout::Table;
use super::names::is_full_name;
use crate::fields::vocabulary::is_honorific;
use crate::fields::{Column, Field, Part};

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
        self.settle_east_asian_names();
        let titles = self.all(Field::Title);
        for (position, index) in titles.iter().enumerate() {
            let is_prefix =
                self.has(Field::JobTitle) || position + 1 < titles.len() || self.mostly(*index, is_honorific);
            self.columns[*index].field = if is_prefix { Field::Prefix } else { Field::JobTitle };
        }
    }

    /// 名字 is the family name in Japan and the given name in China. 名前 and 이름 are the given name or the whole.
    fn settle_east_asian_names(&mut self) {
        match (&*self.all(Field::Family), &*self.all(Field::Name)) {
            _ if self.has(Field::Given) => {}
            (both @ [_, _], _) => {
                let given = both.iter().find(|index| self.columns[**index].header.contains("名字"));
                given.into_iter().for_each(|index| self.columns[*index].field = Field::Given);
            }
            ([family], [name]) if self.mostly(*name, |cell| cell.chars().all(is_east_asian)) => {
                let is_whole = |row: &&Row| {
                    let (name, family) = (row.cell(*name), row.cell(*family));
                    name.contains(family) && name.chars().count() > 2
                };
                if 2 * self.rows.iter().filter(is_whole).count() <= self.rows.len() {
                    self.columns[*name].field = Field::Given;
                }
            }
            _ => {}
        }
    }

    /// In `Name, Phone, Next of kin, Relationship, Mobile`, the mobile is the next of kin's.
    pub(super) fn set_aside_others_numbers(&mut self) {
        let (mut has_name, mut has_line, mut other) = (false, false, None);
        for index in 0..self.columns.len() {
            let column = &self.columns[index];
            let is_name = matches!(column.field, Field::Name | Field::Display);
            // Where neither header is understood, only the cells tell.
            let is_unnamed_person = || {
                column.field == Field::Unknown
                    && (has_name || self.all(Field::Unknown).iter().any(|other| *other < index))
                    && self.guessed.contains(&(index + 1))
                    && self.mostly(index, is_full_name)
            };
            let theirs = other.filter(|(_, last)| index <= last + 2 && column.label != "assistant");
            if let Some((person, _)) = theirs.filter(|_| is_line(column)) {
                let [header, whose] = [index, person].map(|it: usize| excerpt(&self.columns[it].header));
                self.notes.push(format!(
                    "{header} follows {whose}, and is kept as a custom field; --map {}=phone takes it",
                    index + 1
                ));
                self.guessed.retain(|guessed| *guessed != index);
                (self.columns[index].field, other) = (Field::Id, Some((person, index)));
            } else if is_line(column) {
                (has_line, other) = (true, None);
            } else if has_line && (column.is_another_person() || (is_name && has_name) || is_unnamed_person())
            {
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
