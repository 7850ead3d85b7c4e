-- Its rows are jobs, as those of syncs are. A run lasts for as long as its node does.
CREATE TABLE monitors (
    id     INTEGER PRIMARY KEY AUTOINCREMENT,
    name   TEXT NOT NULL UNIQUE,
    body   TEXT NOT NULL,
    due    INTEGER NOT NULL DEFAULT 0,
    holder INTEGER NOT NULL DEFAULT 0,
    held   INTEGER NOT NULL DEFAULT 0,
    result TEXT
) STRICT;

-- Who gets notices. Its rows are jobs of the same kind.
CREATE TABLE receivers (
    id     INTEGER PRIMARY KEY AUTOINCREMENT,
    name   TEXT NOT NULL UNIQUE,
    body   TEXT NOT NULL,
    due    INTEGER NOT NULL DEFAULT 0,
    holder INTEGER NOT NULL DEFAULT 0,
    held   INTEGER NOT NULL DEFAULT 0,
    result TEXT
) STRICT;

-- Its rows are jobs too.
CREATE TABLE blocklists (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    name    TEXT NOT NULL UNIQUE,
    body    TEXT NOT NULL,
    -- The edition in force, numbered by the holder of the run that wrote it, and what is known of it.
    edition INTEGER NOT NULL DEFAULT 0,
    imprint TEXT,
    -- When its publisher was last asked.
    pace    TEXT,
    due     INTEGER NOT NULL DEFAULT 0,
    holder  INTEGER NOT NULL DEFAULT 0,
    held    INTEGER NOT NULL DEFAULT 0,
    result  TEXT
) STRICT;

-- An edition's listings in their order, twelve bytes each.
CREATE TABLE blocklist_pieces (
    edition  INTEGER NOT NULL,
    piece    INTEGER NOT NULL,
    listings BLOB NOT NULL,
    PRIMARY KEY (edition, piece)
) STRICT;

-- These three were indexes. As tables, each can be filled in its own order, which is what makes an import cheap to write.
CREATE TABLE given_order (
    key        TEXT NOT NULL,
    contact_id INTEGER NOT NULL,
    PRIMARY KEY (key, contact_id)
) STRICT, WITHOUT ROWID;
INSERT INTO given_order SELECT given, contact_id FROM listings ORDER BY given, contact_id;
DROP INDEX listings_by_given;

CREATE TABLE family_order (
    key        TEXT NOT NULL,
    contact_id INTEGER NOT NULL,
    PRIMARY KEY (key, contact_id)
) STRICT, WITHOUT ROWID;
INSERT INTO family_order SELECT family, contact_id FROM listings ORDER BY family, contact_id;
DROP INDEX listings_by_family;

-- Deleted contacts keep their rows. Only an unpublished contact can share its source id.
CREATE TABLE sources (
    book_id    INTEGER NOT NULL,
    source_id  TEXT NOT NULL,
    contact_id INTEGER NOT NULL,
    PRIMARY KEY (book_id, source_id, contact_id)
) STRICT, WITHOUT ROWID;
INSERT INTO sources SELECT book_id, source_id, id FROM contacts WHERE source_id IS NOT NULL ORDER BY book_id, source_id;
DROP INDEX contacts_by_source;

-- Each contact's rows of `number_keys`, packed into one. The cards in memory are loaded from this, book by book.
CREATE TABLE card_numbers (
    book_id    INTEGER NOT NULL,
    contact_id INTEGER NOT NULL,
    numbers    BLOB NOT NULL,
    PRIMARY KEY (book_id, contact_id)
) STRICT, WITHOUT ROWID;

-- The imports that are under way, or were left unfinished.
CREATE TABLE imports (
    -- Random.
    id         INTEGER PRIMARY KEY,
    -- staging, published or abandoned.
    phase      TEXT NOT NULL,
    -- Until when it counts as attended, in milliseconds since 1970.
    held       INTEGER NOT NULL,
    -- The ids of its new contacts, which every reader passes over. Both are 0 once it is published.
    first_id   INTEGER NOT NULL,
    last_id    INTEGER NOT NULL,
    -- The last row that it has added to `tokens`. It adds them in order.
    last_token INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX imports_by_range ON imports (first_id);

-- The latest import into each book. Until that has finished, no other can begin.
CREATE TABLE import_books (
    book_id        INTEGER PRIMARY KEY REFERENCES books ON DELETE CASCADE,
    import_id      INTEGER NOT NULL,
    -- The sequence of its first new contact.
    first_sequence INTEGER NOT NULL
) STRICT;

-- What an import still has to do to groups and to contacts that were there before it.
CREATE TABLE import_steps (
    import_id INTEGER NOT NULL,
    place     INTEGER NOT NULL,
    body      TEXT NOT NULL,
    thumbnail BLOB NOT NULL,
    image     BLOB NOT NULL,
    UNIQUE (import_id, place)
) STRICT;

-- A contact as imports alone would have made it. Without a row, its history has that.
CREATE TABLE imported (
    contact_id INTEGER PRIMARY KEY REFERENCES contacts ON DELETE CASCADE,
    -- The version of the contact that is just so, or 0.
    version    INTEGER NOT NULL,
    body       TEXT NOT NULL
) STRICT;

-- One row. Lexemes that are removed in bulk, or were by format 1, stay in the pages of `tokens` until those are merged.
CREATE TABLE lexeme_traces ( -- SQLite
    -- Rises with each write that leaves some, and is 0 while there are none.
    made   INTEGER NOT NULL, -- SQLite
    -- What `made` was at the last erasure, until a merge has cleared those.
    erased INTEGER NOT NULL -- SQLite
) STRICT; -- SQLite
INSERT INTO lexeme_traces SELECT revision > 0, 0 FROM state; -- SQLite
INSERT INTO tokens (tokens, rank) VALUES ('secure-delete', 1); -- SQLite
-- A merge of this many segments is done at once, however long it takes. An import makes far more than the usual 16.
INSERT INTO tokens (tokens, rank) VALUES ('crisismerge', 1500); -- SQLite

-- The region and area code of each book that has its own.
CREATE TABLE book_origins (
    book_id INTEGER PRIMARY KEY REFERENCES books ON DELETE CASCADE,
    origin  TEXT NOT NULL
) STRICT;

-- What a person has allowed a sync by OAuth. It is apart from the settings, since it changes with each run and is never shown.
CREATE TABLE grants (
    sync_id INTEGER PRIMARY KEY REFERENCES syncs ON DELETE CASCADE,
    body    TEXT NOT NULL
) STRICT;

-- The cards on a CardDAV server that are lists of other cards.
CREATE TABLE group_cards (
    sync_id INTEGER NOT NULL REFERENCES syncs ON DELETE CASCADE,
    card    TEXT NOT NULL,
    body    TEXT NOT NULL,
    PRIMARY KEY (sync_id, card)
) STRICT;
