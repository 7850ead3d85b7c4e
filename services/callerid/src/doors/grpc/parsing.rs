//! How a file is to be read, as imports and syncs both say it.

use callerid_api::v1;
use callerid_model::{DateOrder, Format, Invalid, Origin, Parsing, limits};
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

pub(super) fn model(given: &v1::Parsing) -> Result<(Origin, Parsing), Invalid> {
    Invalid::if_longer("sheet", &given.sheet, limits::TEXT_BYTES)?;
    for text in given.map.iter().flat_map(|it| [&it.column, &it.meaning]) {
        Invalid::if_longer("map", text, limits::TEXT_BYTES)?;
    }
    let format = FORMATS.into_iter().find(|(_, wire)| *wire as i32 == given.format).map(|(format, _)| format);
    if format.is_none() && given.format != 0 {
        return Err(Invalid::new("format", "is not one that this server reads"));
    }
    let parsing = Parsing {
        format,
        encoding: given.encoding.clone(),
        delimiter: parsed("delimiter", &given.delimiter)?,
        dates: DateOrder::from_wire(given.date_order),
        map: given.map.iter().map(|it| (it.column.clone(), it.meaning.clone())).collect(),
        sheet: present(given.sheet.clone()),
        skip_bad: given.skip_bad,
    };
    let (region, area_code) = (parsed("region", &given.region)?, present(given.area_code.clone()));
    Ok((Origin::new(&Dialling { region, area_code, ..Dialling::default() }), parsing))
}

pub(super) fn message(origin: &Origin, parsing: Parsing) -> v1::Parsing {
    let format = FORMATS.into_iter().find(|(format, _)| Some(*format) == parsing.format);
    let meaning = |(column, meaning)| v1::ColumnMeaning { column, meaning, file: String::new() };
    v1::Parsing {
        region: origin.dialling().region.map(|it| it.to_string()).unwrap_or_default(),
        area_code: origin.dialling().area_code.clone().unwrap_or_default(),
        format: format.map_or(0, |(_, wire)| wire.into()),
        encoding: parsing.encoding,
        delimiter: parsing.delimiter.map(Into::into).unwrap_or_default(),
        date_order: parsing.dates.map_or(0, Wire::to_wire),
        map: parsing.map.into_iter().map(meaning).collect(),
        sheet: parsing.sheet.unwrap_or_default(),
        skip_bad: parsing.skip_bad,
    }
}
