-- One row. Every write raises the sequence.
CREATE TABLE log_state (
    sequence     INTEGER NOT NULL,
    -- The last write that removed calls.
    last_removal INTEGER NOT NULL,
    -- The identity of the database whose accounts these calls belong to.
    owner        INTEGER NOT NULL
) STRICT;

-- Every reported call, in progress or over. Other processes follow it by sequence.
CREATE TABLE calls (
    -- Sorts by when the call began.
    id         TEXT NOT NULL UNIQUE,
    account_id INTEGER NOT NULL,
    type       TEXT NOT NULL,
    number_key TEXT,
    lookup_key TEXT,
    -- 1 if it counts towards "times contacted".
    counts     INTEGER NOT NULL,
    seen       INTEGER NOT NULL,
    -- Until when, in seconds since 1970, a process that starts has to know of it.
    needed     INTEGER NOT NULL,
    precedence INTEGER NOT NULL,
    sequence   INTEGER NOT NULL,
    -- Random for each process, so that it need not read back its own writes.
    writer     INTEGER NOT NULL,
    -- Where its title came from, as JSON.
    source     TEXT NOT NULL,
    body       TEXT NOT NULL
) STRICT;
CREATE INDEX calls_by_account ON calls (account_id, id);
CREATE INDEX calls_by_number ON calls (account_id, number_key, counts, id) WHERE number_key IS NOT NULL;
CREATE INDEX calls_by_person ON calls (account_id, lookup_key, counts, id) WHERE lookup_key IS NOT NULL;
CREATE INDEX calls_unseen ON calls (account_id, id) WHERE seen = 0;
CREATE INDEX calls_by_need ON calls (needed);
CREATE INDEX calls_by_sequence ON calls (sequence, writer);

-- When each account last had an emergency call, in milliseconds since 1970. Erasing the call leaves this.
CREATE TABLE emergencies (
    account_id INTEGER PRIMARY KEY,
    time       INTEGER NOT NULL
) STRICT;

INSERT INTO log_state VALUES (0, 0, 0);
