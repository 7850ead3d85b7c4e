-- A page of a rare type of call, or of unseen ones, must not cost a scan of the log.
-- An administrator may have built these beforehand, beside running nodes.
CREATE INDEX IF NOT EXISTS calls_by_type ON calls (type, id);
CREATE INDEX IF NOT EXISTS calls_by_account_and_type ON calls (account_id, type, id);
CREATE INDEX IF NOT EXISTS calls_unseen_by_time ON calls (id) WHERE seen = 0;

-- The calls that count, summed up for each account and party. It is written with them, and can be made again from them.
CREATE TABLE tallies (
    account_id INTEGER NOT NULL,
    -- Each is empty where the calls have none.
    number_key TEXT NOT NULL,
    lookup_key TEXT NOT NULL,
    calls      INTEGER NOT NULL,
    -- The id of the latest.
    last       TEXT NOT NULL,
    PRIMARY KEY (account_id, number_key, lookup_key)
) STRICT, WITHOUT ROWID;
INSERT INTO tallies SELECT account_id, coalesce(number_key, ''), coalesce(lookup_key, ''), count(*), max(id)
    FROM calls WHERE counts = 1 AND coalesce(number_key, lookup_key) IS NOT NULL GROUP BY 1, 2, 3;
CREATE INDEX tallies_by_person ON tallies (account_id, lookup_key) WHERE lookup_key <> '';

-- One row: the last write that `tallies` has. A node of format 1 that is still running writes calls and leaves both alone.
CREATE TABLE tallied (sequence INTEGER NOT NULL) STRICT;
INSERT INTO tallied SELECT sequence FROM log_state;

-- The notices that wait for their receivers. A row names its call, so what is erased from the log is not sent either.
CREATE TABLE outbox (
    receiver_id INTEGER NOT NULL,
    -- Empty in a row that counts the notices for which there was no room.
    entry_id    TEXT NOT NULL,
    event       INTEGER NOT NULL,
    notices     INTEGER NOT NULL,
    -- When it was queued and when it is next tried, in milliseconds since 1970.
    queued      INTEGER NOT NULL,
    due         INTEGER NOT NULL,
    failures    INTEGER NOT NULL,
    PRIMARY KEY (receiver_id, entry_id, event)
) STRICT, WITHOUT ROWID;
CREATE INDEX outbox_by_due ON outbox (receiver_id, due, entry_id, event);

-- The linked ids of the last two days' calls, while there is a receiver. They tell whether anyone in a ring group answered.
CREATE TABLE linked_calls (
    entry_id  TEXT NOT NULL PRIMARY KEY,
    linked_id TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX linked_calls_by_id ON linked_calls (linked_id, entry_id);
