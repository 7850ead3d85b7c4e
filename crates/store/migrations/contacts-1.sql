-- One row. Every write raises the revision.
CREATE TABLE state (
    revision    INTEGER NOT NULL,
    -- Random for each revision.
    mark        INTEGER NOT NULL,
    -- The rules and numbering plans that the indexes were made under.
    key_version TEXT NOT NULL,
    -- Random. It ties the call log to this database.
    identity    INTEGER NOT NULL,
    -- 1 from the first token on, even if every token is removed again.
    guarded     INTEGER NOT NULL
) STRICT;

-- What each revision changed. Caches and other processes follow this.
CREATE TABLE changes (
    revision INTEGER NOT NULL,
    mark     INTEGER NOT NULL,
    topic    TEXT NOT NULL,
    subject  INTEGER NOT NULL,
    PRIMARY KEY (revision, topic, subject)
) STRICT, WITHOUT ROWID;

CREATE TABLE accounts (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    name     TEXT NOT NULL UNIQUE,
    settings TEXT NOT NULL
) STRICT;

CREATE TABLE books (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    name      TEXT NOT NULL UNIQUE,
    private   INTEGER NOT NULL,
    -- Random. It names the book in cursors, where an id would tell how many other books there are.
    mark      INTEGER NOT NULL DEFAULT (abs(random() / 2)),
    -- The sequence of the last deletion that has been forgotten.
    forgotten INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE groups (
    book_id  INTEGER NOT NULL REFERENCES books ON DELETE CASCADE,
    -- The name in lower case.
    key      TEXT NOT NULL,
    name     TEXT NOT NULL,
    ringtone TEXT NOT NULL,
    PRIMARY KEY (book_id, key)
) STRICT, WITHOUT ROWID;

-- Kept small, since every lookup that hits reads a row of it. A deleted contact keeps its row for a while.
CREATE TABLE contacts (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    key       TEXT NOT NULL UNIQUE,
    book_id   INTEGER NOT NULL REFERENCES books ON DELETE CASCADE,
    source_id TEXT,
    version   INTEGER NOT NULL,
    -- Counts the changes to its book's contacts. The change feed follows it.
    sequence  INTEGER NOT NULL,
    -- When it last changed, in milliseconds since 1970.
    changed   INTEGER NOT NULL,
    -- NULL once it is deleted.
    summary   TEXT,
    -- 0 if it has never had anything in common with another, so that its person need not be looked for.
    tied      INTEGER NOT NULL DEFAULT 0,
    -- A copy of its latest activity.
    activity  TEXT
) STRICT;
CREATE UNIQUE INDEX contacts_by_book ON contacts (book_id, sequence);
CREATE UNIQUE INDEX contacts_by_source ON contacts (book_id, source_id) WHERE source_id IS NOT NULL;
CREATE INDEX contacts_deleted ON contacts (book_id, changed) WHERE summary IS NULL;

-- The whole contact as JSON. Its summary and every index row can be made again from this.
CREATE TABLE contact_details (
    contact_id INTEGER PRIMARY KEY REFERENCES contacts ON DELETE CASCADE,
    body       TEXT NOT NULL
) STRICT;

-- What a contact was before.
CREATE TABLE contact_versions (
    contact_id INTEGER NOT NULL REFERENCES contacts ON DELETE CASCADE,
    version    INTEGER NOT NULL,
    changed    INTEGER NOT NULL,
    photo      TEXT,
    body       TEXT NOT NULL,
    UNIQUE (contact_id, version)
) STRICT;

-- The photos of a contact and of its earlier versions.
CREATE TABLE photos (
    contact_id INTEGER NOT NULL REFERENCES contacts ON DELETE CASCADE,
    id         TEXT NOT NULL,
    thumbnail  BLOB NOT NULL,
    image      BLOB NOT NULL,
    UNIQUE (contact_id, id)
) STRICT;
CREATE INDEX photos_by_id ON photos (id, contact_id);

CREATE TABLE activities (
    contact_id INTEGER NOT NULL REFERENCES contacts ON DELETE CASCADE,
    id         TEXT NOT NULL,
    body       TEXT NOT NULL,
    UNIQUE (contact_id, id)
) STRICT;

-- Which contacts have a custom field that links to another.
CREATE TABLE links (
    target     TEXT NOT NULL,
    contact_id INTEGER NOT NULL,
    PRIMARY KEY (target, contact_id)
) STRICT, WITHOUT ROWID;

-- Pairs that were joined or separated by hand, each in both directions.
CREATE TABLE joins (
    contact_id INTEGER NOT NULL REFERENCES contacts ON DELETE CASCADE,
    other_id   INTEGER NOT NULL REFERENCES contacts ON DELETE CASCADE,
    -- A book that the row came about through. It counts only for accounts that read that one too.
    via        INTEGER NOT NULL,
    together   INTEGER NOT NULL,
    PRIMARY KEY (contact_id, other_id, via)
) STRICT, WITHOUT ROWID;
CREATE INDEX joins_by_other ON joins (other_id);

-- The keys of contacts that were merged into another.
CREATE TABLE aliases (
    key        TEXT PRIMARY KEY,
    contact_id INTEGER NOT NULL REFERENCES contacts ON DELETE CASCADE,
    -- The book that the key's own contact was in.
    book_id    INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX aliases_by_contact ON aliases (contact_id);

-- What each contact is sorted and found by.
CREATE TABLE listings (
    contact_id INTEGER PRIMARY KEY,
    book_id    INTEGER NOT NULL,
    given      TEXT NOT NULL,
    family     TEXT NOT NULL,
    words      TEXT NOT NULL,
    keypad     TEXT NOT NULL,
    numbers    TEXT NOT NULL,
    facets     TEXT NOT NULL
) STRICT;
CREATE INDEX listings_by_given ON listings (given); -- SQLite
CREATE INDEX listings_by_given ON listings (given, contact_id); -- PostgreSQL
CREATE INDEX listings_by_family ON listings (family); -- SQLite
CREATE INDEX listings_by_family ON listings (family, contact_id); -- PostgreSQL

-- The tokens of each listing. A row's id is the first letters of `given`, then the contact's id.
CREATE VIRTUAL TABLE tokens USING fts5(list, content = '', detail = none, columnsize = 0, tokenize = ascii); -- SQLite
INSERT INTO tokens (tokens, rank) VALUES ('hashsize', 16777216); -- SQLite
CREATE TABLE tokens (rowid BIGINT PRIMARY KEY, list TSVECTOR NOT NULL); -- PostgreSQL
CREATE INDEX tokens_by_list ON tokens USING gin (list); -- PostgreSQL

-- PhoneLookup's index: a row for each reading of each saved number.
CREATE TABLE number_keys (
    key        TEXT NOT NULL,
    book_id    INTEGER NOT NULL,
    -- Sorts a book's best contacts for the key first.
    rank       TEXT NOT NULL,
    contact_id INTEGER NOT NULL,
    -- A row counts only for this version of the contact, so a leftover one can name no one.
    version    INTEGER NOT NULL,
    label      TEXT NOT NULL,
    -- For an internal extension saved as a SIP address, its domain.
    domain     TEXT,
    PRIMARY KEY (key, book_id, rank, contact_id)
) STRICT, WITHOUT ROWID;

-- Hashes of a name with one way to reach its bearer. They find contacts that may be the same human.
CREATE TABLE identities (
    -- Of a number this has only the last digits, which are the same in whatever region it is read.
    rough      INTEGER NOT NULL,
    -- Contacts that share this too are one person. 0 for a contact without a name or a way to reach it.
    exact      INTEGER NOT NULL,
    book_id    INTEGER NOT NULL,
    contact_id INTEGER NOT NULL,
    PRIMARY KEY (rough, exact, book_id, contact_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE rules (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    -- 0 for all accounts.
    scope      INTEGER NOT NULL,
    -- The key of the pattern's likeliest reading, and the others' a line each.
    key        TEXT NOT NULL,
    other_keys TEXT NOT NULL,
    -- When it is due for review, in seconds since 1970.
    review     INTEGER,
    body       TEXT NOT NULL,
    UNIQUE (scope, key)
) STRICT;

CREATE TABLE access_tokens (
    name TEXT PRIMARY KEY,
    hash BLOB NOT NULL UNIQUE,
    body TEXT NOT NULL
) STRICT;

CREATE TABLE directories (
    name TEXT PRIMARY KEY,
    body TEXT NOT NULL
) STRICT;

CREATE TABLE syncs (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    name     TEXT NOT NULL UNIQUE,
    book_id  INTEGER NOT NULL UNIQUE REFERENCES books ON DELETE CASCADE,
    body     TEXT NOT NULL,
    -- When it next runs by itself, in milliseconds since 1970.
    due      INTEGER NOT NULL,
    -- The random mark of the run that holds it, and until when, unless that renews its hold.
    holder   INTEGER NOT NULL DEFAULT 0,
    held     INTEGER NOT NULL DEFAULT 0,
    -- How far the server's changes have been followed.
    bookmark TEXT NOT NULL DEFAULT '',
    result   TEXT
) STRICT;

-- Which card on a CardDAV server is which contact, and how both were when they last agreed.
CREATE TABLE twins (
    sync_id     INTEGER NOT NULL REFERENCES syncs ON DELETE CASCADE,
    card        TEXT NOT NULL,
    contact_key TEXT NOT NULL UNIQUE,
    version     INTEGER NOT NULL,
    body        TEXT NOT NULL,
    PRIMARY KEY (sync_id, card)
) STRICT, WITHOUT ROWID;

INSERT INTO state VALUES (0, 0, '', abs(random() / 2), 0);
INSERT INTO accounts (name, settings) VALUES ('default', '{}');
INSERT INTO books (name, private) VALUES ('default', 0);
