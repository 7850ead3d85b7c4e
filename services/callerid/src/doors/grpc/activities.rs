//! `ActivityService`.

use callerid_api::v1;
use callerid_api::v1::activity_service_server::ActivityService;
use callerid_contacts::{Editor, View};
use callerid_model::Activity;
use tonic::Request;

use super::fields::time;
use super::{Door, Reply, contact, page};

#[tonic::async_trait]
impl ActivityService for Door {
    async fn add_activity(&self, request: Request<v1::AddActivityRequest>) -> Reply<v1::AddActivityResponse> {
        self.write(request, |transaction, access, given| {
            let editor = Editor::of(transaction, access, &given.account)?;
            let v1::Activity { id, time: when, text } = given.activity.unwrap_or_default();
            let activity = Activity { id, time: time("time", when)?.unwrap_or(transaction.now), text };
            Ok(v1::AddActivityResponse {
                activity: Some(contact::activity(editor.put_activity(&given.contact_id, activity)?)),
            })
        })
        .await
    }

    async fn list_activities(
        &self,
        request: Request<v1::ListActivitiesRequest>,
    ) -> Reply<v1::ListActivitiesResponse> {
        self.read(request, |reader, access, given| {
            let view = View::of(reader, access, &given.account)?;
            let mut activities = view.activities(&view.contact(&given.contact_id)?)?;
            let after = page::unpack::<(jiff::Timestamp, String)>("page_token", &given.page_token)?;
            activities.sort_by(|a, b| (b.time, &b.id).cmp(&(a.time, &a.id)));
            activities.retain(|it| after.as_ref().is_none_or(|(time, id)| (it.time, &it.id) < (*time, id)));
            let (page, next_page_token) =
                page::cut(activities, given.page_size, |it| page::pack(&(it.time, &it.id)));
            Ok(v1::ListActivitiesResponse {
                activities: page.into_iter().map(contact::activity).collect(),
                next_page_token,
            })
        })
        .await
    }

    async fn remove_activity(
        &self,
        request: Request<v1::RemoveActivityRequest>,
    ) -> Reply<v1::RemoveActivityResponse> {
        self.write(request, |transaction, access, given| {
            Editor::of(transaction, access, &given.account)?.remove_activity(&given.contact_id, &given.id)?;
            Ok(v1::RemoveActivityResponse {})
        })
        .await
    }
}
