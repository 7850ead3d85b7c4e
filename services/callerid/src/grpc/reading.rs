//! How a file is to be read, as imports and syncs both say it.

use callerid_api::v1;
use callerid_model::{DateOrder, Format, Invalid, Origin, Reading};
use callerid_number::Dialling;

use super::enums::Wire;
use super::fields::{parsed, present};

const FORMATS: [(Format, v1::Format); 9] = [
    (Format::Vcard, v1::Format::Vcard),
    (Format::Vcard, v1::Format::Vcard4),
    (Format::Csv, v1::Format::Csv),
    (Format::JsonLines, v1::Format::Jsonl),
    (Format::Contacto, v1::Format::Contacto),
    (Format::Xlsx, v1::Format::Xlsx),
    (Format::Ldif, v1::Format::Ldif),
    (Format::Xml, v1::Format::Xml),
    (Format::Libcontacts, v1::Format::Libcontacts),
];

pub(super) fn model(given: &v1::ImportOptions) -> Result<(Origin, Reading), Invalid> {
    let format = FORMATS.into_iter().find(|(_, wire)| *wire as i32 == given.format).map(|(format, _)| format);
    if format.is_none() && given.format != 0 {
        return Err(Invalid::new("format", "is not one that this server reads"));
    }
    let reading = Reading {
        format,
        encoding: given.encoding.clone(),
        delimiter: parsed("delimiter", &given.delimiter)?,
        dates: DateOrder::from_wire(given.date_order),
        map: given.map.iter().map(|it| (it.column.clone(), it.meaning.clone())).collect(),
        sheet: present(given.sheet.clone()),
        skip_bad: given.skip_bad,
    };
    let (region, area_code) = (parsed("region", &given.region)?, present(given.area_code.clone()));
    Ok((Origin::new(&Dialling { region, area_code, ..Dialling::default() }), reading))
}

pub(super) fn message(origin: &Origin, reading: Reading) -> v1::ImportOptions {
    let format = FORMATS.into_iter().find(|(format, _)| Some(*format) == reading.format);
    let meaning = |(column, meaning)| v1::ColumnMeaning { column, meaning, file: String::new() };
    v1::ImportOptions {
        region: origin.dialling().region.map(|it| it.to_string()).unwrap_or_default(),
        area_code: origin.dialling().area_code.clone().unwrap_or_default(),
        format: format.map_or(0, |(_, wire)| wire.into()),
        encoding: reading.encoding,
        delimiter: reading.delimiter.map(Into::into).unwrap_or_default(),
        date_order: reading.dates.map_or(0, Wire::to_wire),
        map: reading.map.into_iter().map(meaning).collect(),
        sheet: reading.sheet.unwrap_or_default(),
        skip_bad: reading.skip_bad,
        ..Default::default()
    }
}
