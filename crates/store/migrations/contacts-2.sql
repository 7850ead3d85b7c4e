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
