//! `callerid activity`.

use anyhow::Result;
use callerid_api::{v1, well_known};

use super::contact::which::Which;
use super::output::{Table, local};
use super::values::time_ago;
use super::{Client, Output};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Add a note to a contact; the latest comes with its calls
    Add {
        #[command(flatten)]
        which: Which,
        /// What happened
        text: String,
        /// When: RFC 3339, a date, or a span back from now such as 2h [default: now]
        #[arg(long, value_parser = time_ago)]
        time: Option<well_known::Timestamp>,
        /// Your own id for it; adding it again replaces it [default: made up]
        #[arg(long)]
        id: Option<String>,
    },
    /// List a contact's activities, latest first
    List(Which),
    /// Remove an activity
    Remove {
        #[command(flatten)]
        which: Which,
        /// The activity's id
        id: String,
    },
}

pub(super) async fn run(command: Command, client: &Client, output: Output) -> Result<()> {
    let (Command::Add { which, .. } | Command::List(which) | Command::Remove { which, .. }) = &command;
    let (contact_id, account, mut activities) =
        (which.living(client).await?, String::new(), client.activities());
    match command {
        Command::Add { text, time, id, .. } => {
            let activity = Some(v1::Activity { id: id.unwrap_or_default(), time, text });
            let reply =
                activities.add_activity(v1::AddActivityRequest { contact_id, account, activity }).await?;
            output.show(reply.get_ref(), |it| table(it.activity.as_slice()))
        }
        Command::List(_) => {
            // A contact's activities fit into one page.
            let request = v1::ListActivitiesRequest { contact_id, ..Default::default() };
            let reply = activities.list_activities(request).await?;
            output.show(reply.get_ref(), |it| table(&it.activities))
        }
        Command::Remove { id, .. } => {
            let reply =
                activities.remove_activity(v1::RemoveActivityRequest { contact_id, account, id }).await?;
            output.show(reply.get_ref(), |_| "Removed the activity.")
        }
    }
}

fn table(activities: &[v1::Activity]) -> String {
    let mut table = Table::headed(&["time", "text", "id"]);
    activities.iter().for_each(|it| table.row([&local(it.time), &it.text, &it.id]));
    if activities.is_empty() { "No activities.".into() } else { table.to_string() }
}
