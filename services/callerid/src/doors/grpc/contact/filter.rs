//! Searches and filters as clients send them.

use callerid_api::v1::{self, filter::Condition};
use callerid_contacts::View;
use callerid_model::search::{Facet, Order, Selector};
use callerid_model::{Invalid, limits};
use callerid_store::Listing;

use crate::doors::grpc::{Refusal, page};

const DEPTH: usize = 8;
const TERMS: usize = 64;

pub(in crate::doors::grpc) fn listing(
    view: &View,
    query: &str,
    filter: Option<v1::Filter>,
    order: v1::Order,
    page_token: &str,
) -> Result<Listing, Refusal> {
    Ok(Listing {
        selector: Selector::All(vec![
            Selector::text(query)?,
            selector(view, filter.unwrap_or_default(), 1, &mut 0)?,
        ]),
        order: if order == v1::Order::Family { Order::Family } else { Order::Given },
        after: page::unpack("page_token", page_token)?,
    })
}

fn selector(view: &View, filter: v1::Filter, depth: usize, terms: &mut usize) -> Result<Selector, Refusal> {
    *terms += 1;
    Invalid::if_over("filter", depth, DEPTH, "levels")?;
    Invalid::if_over("filter", *terms, TERMS, "terms or more")?;
    let mut each = |list: v1::Filters| {
        list.filters.into_iter().map(|it| selector(view, it, depth + 1, terms)).collect::<Result<_, _>>()
    };
    let facet = match filter.condition {
        None => return Ok(Selector::EVERY),
        Some(Condition::All(list)) => return Ok(Selector::All(each(list)?)),
        Some(Condition::Any(list)) => return Ok(Selector::Any(each(list)?)),
        Some(Condition::Book(name)) => Facet::Book(view.book(&name)?),
        Some(Condition::Group(name)) => {
            Invalid::if_longer("filter", &name, limits::TEXT_BYTES)?;
            Facet::Group(name)
        }
        Some(Condition::CustomField(field)) => {
            Invalid::if_longer("filter", &field.name, limits::TEXT_BYTES)?;
            Invalid::if_longer("filter", field.text.as_deref().unwrap_or_default(), limits::LONG_BYTES)?;
            Facet::Field(field.name, field.text)
        }
        Some(Condition::Flag(flag)) => match flag.try_into() {
            Ok(v1::Flag::Starred) => Facet::Starred,
            Ok(v1::Flag::SendToVoicemail) => Facet::SendToVoicemail,
            Ok(v1::Flag::InCaseOfEmergency) => Facet::InCaseOfEmergency,
            Ok(v1::Flag::Blocked) => Facet::Blocked,
            Ok(v1::Flag::Company) => Facet::Company,
            Ok(v1::Flag::Unspecified) | Err(_) => {
                return Err(Invalid::new("filter", "has an unknown flag").into());
            }
        },
    };
    Ok(facet.into())
}
