-- One row. Every write raises the revision.
CREATE TABLE state (
    revision    INTEGER NOT NULL,
    -- The rules and numbering plans that number_keys and identities were made under.
    key_version TEXT NOT NULL,
    -- Random. It ties the call log to this database.
    identity    TEXT NOT NULL
) STRICT;

-- What each revision changed. Caches and other processes follow this.
CREATE TABLE changes (
    revision INTEGER NOT NULL,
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
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    name    TEXT NOT NULL UNIQUE,
    private INTEGER NOT NULL
) STRICT;

-- Kept small, since every lookup that hits reads a row of it.
CREATE TABLE contacts (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    book_id   INTEGER NOT NULL REFERENCES books ON DELETE CASCADE,
    source_id TEXT,
    version   INTEGER NOT NULL,
    -- The revision of its last change.
    revision  INTEGER NOT NULL,
    summary   TEXT NOT NULL
) STRICT;
CREATE INDEX contacts_by_book ON contacts (book_id, revision);
CREATE UNIQUE INDEX contacts_by_source ON contacts (book_id, source_id) WHERE source_id IS NOT NULL;

-- The whole contact as JSON. Everything else about a contact can be made again from this.
CREATE TABLE contact_details (
    contact_id INTEGER PRIMARY KEY REFERENCES contacts ON DELETE CASCADE,
    body       TEXT NOT NULL
) STRICT;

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
    hash       INTEGER NOT NULL,
    book_id    INTEGER NOT NULL,
    contact_id INTEGER NOT NULL,
    PRIMARY KEY (hash, book_id, contact_id)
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

INSERT INTO state VALUES (0, '', lower(hex(randomblob(16))));
INSERT INTO accounts (name, settings) VALUES ('default', '{}');
INSERT INTO books (name, private) VALUES ('default', 0);
