-- What directories have said.
CREATE TABLE answers (
    -- A hash of all that shapes a directory's answers.
    edition   INTEGER NOT NULL,
    number    TEXT NOT NULL,
    hit       INTEGER NOT NULL,
    -- In milliseconds since 1970.
    time      INTEGER NOT NULL,
    body      TEXT NOT NULL,
    photo     TEXT,
    thumbnail BLOB,
    UNIQUE (edition, number)
) STRICT;
CREATE INDEX answers_by_time ON answers (edition, hit, time);
CREATE INDEX answers_by_photo ON answers (photo, edition) WHERE photo IS NOT NULL;

CREATE TABLE health (
    -- A hash of all of a directory's settings.
    version INTEGER PRIMARY KEY,
    updated INTEGER NOT NULL,
    body    TEXT NOT NULL
) STRICT;

-- The requests to each directory that has a cap, on the last day that it had any.
CREATE TABLE spending (
    directory TEXT PRIMARY KEY,
    -- Since 1970, in UTC.
    day       INTEGER NOT NULL,
    requests  INTEGER NOT NULL
) STRICT;
