//! `GroupService`.

use callerid_api::v1;
use callerid_api::v1::group_service_server::GroupService;
use callerid_contacts::{Editor, View};
use callerid_model::Group;
use tonic::Request;

use super::fields::{apply_mask, count, present};
use super::{Door, Refusal, Reply, expected, page};

#[tonic::async_trait]
impl GroupService for Door {
    async fn set_group(&self, request: Request<v1::SetGroupRequest>) -> Reply<v1::SetGroupResponse> {
        self.write(
            request,
            |transaction, access, v1::SetGroupRequest { group, update_mask, new_name, expected }| {
                let (editor, given) = (Editor::of(transaction, access, "")?, group.unwrap_or_default());
                let book = editor.own_book(&given.book)?;
                let old = match present(&new_name) {
                    Some(_) => Some(editor.group(book, &given.name)?),
                    None => editor.find_group(book, &given.name)?,
                };
                let found = old.clone().map(|old| message(&editor, old)).transpose()?;
                let settings = |group| v1::Group { contact_count: 0, ..group };
                expected::check("group", &given.name, expected.map(settings), found.map(settings))?;
                let mut new =
                    old.clone().unwrap_or(Group { book, name: given.name, ringtone: String::new() });
                apply_mask!(update_mask, given => new, [ringtone]);
                let mut saved = editor.put_group(&new)?;
                if !new_name.is_empty() {
                    saved = editor.rename_group(&saved, &new_name)?;
                }
                Ok(v1::SetGroupResponse { group: Some(message(&editor, saved)?), created: old.is_none() })
            },
        )
        .await
    }

    async fn get_group(&self, request: Request<v1::GetGroupRequest>) -> Reply<v1::GetGroupResponse> {
        self.read(request, |reader, access, given| {
            let view = View::of(reader, access, "")?;
            Ok(v1::GetGroupResponse {
                group: Some(message(&view, view.group(view.book(&given.book)?, &given.name)?)?),
            })
        })
        .await
    }

    async fn list_groups(&self, request: Request<v1::ListGroupsRequest>) -> Reply<v1::ListGroupsResponse> {
        self.read(request, |reader, access, given| {
            let view = View::of(reader, access, &given.account)?;
            let (last_book, last_name): (String, String) =
                page::unpack("page_token", &given.page_token)?.unwrap_or_default();
            let mut books: Vec<_> =
                view.book_or_all(&given.book)?.into_iter().map(|id| (view.book_name(id), id)).collect();
            books.sort();
            let mut groups = Vec::new();
            for (name, book) in books.into_iter().filter(|(name, _)| *name >= last_book) {
                let after = if name == last_book { &last_name } else { "" };
                groups.extend(view.groups(book, after, page::size(given.page_size) + 1 - groups.len())?);
            }
            let (groups, next_page_token) =
                page::cut(groups, given.page_size, |it| page::pack(&(view.book_name(it.book), &it.name)));
            let groups = groups.into_iter().map(|group| message(&view, group)).collect::<Result<_, _>>()?;
            Ok(v1::ListGroupsResponse { groups, next_page_token })
        })
        .await
    }

    async fn remove_group(&self, request: Request<v1::RemoveGroupRequest>) -> Reply<v1::RemoveGroupResponse> {
        self.write(request, |transaction, access, given| {
            Editor::of(transaction, access, "")?.remove_group(&given.book, &given.name)?;
            Ok(v1::RemoveGroupResponse {})
        })
        .await
    }
}

fn message(view: &View, group: Group) -> Result<v1::Group, Refusal> {
    Ok(v1::Group {
        contact_count: count(view.count_members(&group)?),
        book: view.book_name(group.book),
        name: group.name,
        ringtone: group.ringtone,
    })
}
