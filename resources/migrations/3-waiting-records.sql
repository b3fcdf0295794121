-- Records that were made for a book on a server and have not reached it yet. One that has been sent stays, with
-- its "number", until the user has seen what became of it.

-- "book" and "login" say where and under whose account it is to go; each is empty if that was not known.
CREATE TABLE waiting_records (place INTEGER PRIMARY KEY AUTOINCREMENT, uuid TEXT NOT NULL UNIQUE,
    instrument_id TEXT NOT NULL, book TEXT NOT NULL, login TEXT NOT NULL, json TEXT NOT NULL,
    checksum BIGINT NOT NULL, was_valid INTEGER NOT NULL, is_valid INTEGER NOT NULL, number INTEGER NOT NULL,
    problem TEXT NOT NULL);
