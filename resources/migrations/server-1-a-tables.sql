-- The book on a server. The tables that a project has too have the same columns here, so one body of code serves
-- both. The collation "C" sorts as SQLite does. The server fills in "account", "stored" and "needs_approval".

CREATE SCHEMA etalon;
CREATE EXTENSION IF NOT EXISTS pg_trgm SCHEMA etalon;

-- It has one row. "id" tells this book from any other at the same address. "moving" is the transaction in which
-- a project's book is being moved here.
CREATE TABLE book (format INTEGER NOT NULL, id TEXT NOT NULL DEFAULT gen_random_uuid(), moving XID8);
INSERT INTO book (format) VALUES (0);
-- It has no rows. Whoever changes the book locks this table first.
CREATE TABLE book_lock ();

CREATE TABLE preferences (name TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE standards (id TEXT PRIMARY KEY, json TEXT NOT NULL);
CREATE TABLE methods (id TEXT COLLATE "C" PRIMARY KEY, yaml TEXT NOT NULL);
CREATE TABLE staff (name_key TEXT PRIMARY KEY, name TEXT COLLATE "C" NOT NULL, post TEXT NOT NULL,
    approves INTEGER NOT NULL, account TEXT NOT NULL DEFAULT '');
CREATE UNIQUE INDEX staff_by_account ON staff (account) WHERE account <> '';

CREATE TABLE inventory (id TEXT COLLATE "C" PRIMARY KEY, type TEXT NOT NULL, serial_number TEXT NOT NULL,
    name TEXT NOT NULL, type_register TEXT NOT NULL, modification TEXT NOT NULL, year INTEGER NOT NULL,
    inventory_number TEXT NOT NULL, owner TEXT COLLATE "C" NOT NULL, owner_address TEXT NOT NULL, tag TEXT NOT NULL,
    place TEXT NOT NULL, method TEXT NOT NULL, interval_months INTEGER NOT NULL, state TEXT COLLATE "C" NOT NULL,
    notes TEXT NOT NULL, verified TEXT NOT NULL, due TEXT NOT NULL, unfit INTEGER NOT NULL,
    urgency TEXT COLLATE "C" NOT NULL, type_key TEXT COLLATE "C" NOT NULL, serial_key TEXT COLLATE "C" NOT NULL,
    owner_key TEXT COLLATE "C" NOT NULL, words TEXT NOT NULL, UNIQUE (serial_key, type_key));
CREATE INDEX inventory_by_type ON inventory (type_key, serial_key);
CREATE INDEX inventory_by_urgency ON inventory (state, urgency, type_key, serial_key);
CREATE INDEX inventory_by_owner ON inventory (owner);
CREATE INDEX inventory_by_owner_key ON inventory (owner_key);
-- A trigram index finds any part of a word. New entries wait in a list, which is kept short because whoever
-- fills it must empty it while they hold the book's lock.
CREATE INDEX inventory_by_words ON inventory USING gin (words gin_trgm_ops) WITH (gin_pending_list_limit = 64);

CREATE TABLE records (number INTEGER NOT NULL, revision INTEGER NOT NULL, instrument_id TEXT COLLATE "C" NOT NULL,
    time TEXT NOT NULL, due TEXT NOT NULL, tag TEXT NOT NULL, procedure TEXT NOT NULL, verifier TEXT NOT NULL,
    verdict TEXT NOT NULL, simulated INTEGER NOT NULL, json TEXT NOT NULL, checksum BIGINT NOT NULL, valid INTEGER,
    serial_number TEXT NOT NULL DEFAULT '', uuid TEXT COLLATE "C" NOT NULL DEFAULT '',
    account TEXT NOT NULL DEFAULT '', stored TIMESTAMPTZ NOT NULL DEFAULT now(),
    needs_approval BOOLEAN NOT NULL DEFAULT TRUE, PRIMARY KEY (number, revision));
CREATE UNIQUE INDEX records_by_uuid ON records (uuid) WHERE uuid <> '';
CREATE INDEX records_by_instrument ON records (instrument_id, number) WHERE instrument_id <> '';

CREATE TABLE designations (record INTEGER PRIMARY KEY, prefix TEXT COLLATE "C" NOT NULL, year INTEGER NOT NULL,
    serial INTEGER NOT NULL, designation TEXT NOT NULL, UNIQUE (prefix, year, serial));
CREATE TABLE approvals (record INTEGER NOT NULL, revision INTEGER NOT NULL, approver TEXT NOT NULL,
    day TEXT NOT NULL, account TEXT NOT NULL DEFAULT '', stored TIMESTAMPTZ NOT NULL DEFAULT now(),
    PRIMARY KEY (record, revision));
CREATE TABLE exports (record INTEGER NOT NULL, revision INTEGER NOT NULL, format TEXT NOT NULL,
    time TEXT COLLATE "C" NOT NULL, file TEXT NOT NULL);
CREATE INDEX exports_by_record ON exports (record);

CREATE TABLE history (id TEXT COLLATE "C" PRIMARY KEY, entry_id TEXT COLLATE "C" NOT NULL, record INTEGER NOT NULL,
    day TEXT COLLATE "C" NOT NULL, due TEXT NOT NULL, verdict TEXT NOT NULL, status TEXT COLLATE "C" NOT NULL,
    part TEXT NOT NULL, performer TEXT NOT NULL, document TEXT NOT NULL, type TEXT NOT NULL,
    serial_number TEXT NOT NULL, exported TEXT COLLATE "C" NOT NULL, arshin_number TEXT COLLATE "C" NOT NULL,
    serial_key TEXT COLLATE "C" NOT NULL, words TEXT NOT NULL,
    CHECK (CASE WHEN record = 0 THEN id NOT LIKE 'record %' ELSE id = 'record ' || record END));
CREATE INDEX history_by_entry ON history (entry_id, serial_key);
CREATE INDEX history_by_record ON history (record);
CREATE INDEX history_by_day ON history (day, record);
CREATE INDEX history_not_issued ON history (status, record) WHERE status <> 'issued';
CREATE INDEX history_not_exported ON history (record) WHERE exported = '';
CREATE INDEX history_by_arshin_number ON history (arshin_number) WHERE arshin_number <> '';
CREATE INDEX history_by_words ON history USING gin (words gin_trgm_ops) WITH (gin_pending_list_limit = 64);

-- A word that is too short for a trigram is found by its characters and their pairs.
CREATE FUNCTION pieces(words TEXT) RETURNS TEXT[] LANGUAGE sql IMMUTABLE COST 1000
RETURN string_to_array(words, NULL) || ARRAY(SELECT substr(words, generate_series(1, length(words) - 1), 2));
CREATE INDEX history_by_pieces ON history USING gin (pieces(words) COLLATE "C") WITH (gin_pending_list_limit = 64);
-- As a condition, it means what SQLite's function of this name does. The planner sees through it to the index.
CREATE FUNCTION instr(words TEXT, word TEXT) RETURNS BOOLEAN LANGUAGE sql IMMUTABLE
RETURN strpos(words, word) > 0 AND pieces(words) COLLATE "C" @> pieces(word);

CREATE TABLE record_standards (record INTEGER NOT NULL, standard_id TEXT COLLATE "C" NOT NULL,
    type_key TEXT COLLATE "C" NOT NULL, serial_key TEXT COLLATE "C" NOT NULL);
CREATE INDEX record_standards_by_record ON record_standards (record);
CREATE INDEX record_standards_by_id ON record_standards (standard_id);
CREATE INDEX record_standards_by_type ON record_standards (type_key);
CREATE INDEX record_standards_by_serial ON record_standards (serial_key);

-- What the benches have written to instruments. "who" is the bench's word, and "account" the one that sent the line.
CREATE TABLE audit (number BIGINT NOT NULL, time BIGINT NOT NULL, who TEXT NOT NULL, program TEXT NOT NULL,
    subject TEXT NOT NULL, title TEXT NOT NULL, what TEXT NOT NULL, old_en TEXT NOT NULL, old_ru TEXT NOT NULL,
    new_en TEXT NOT NULL, new_ru TEXT NOT NULL, outcome TEXT NOT NULL, account TEXT NOT NULL DEFAULT session_user,
    PRIMARY KEY (time, number, who, subject));

-- Who changed what in the book. "subject" is the table, and "key" the row's id or the record's number. The
-- numbers have no gaps and are in the order of the commits, so the last one tells a bench whether it is behind.
CREATE TABLE book_audit (number BIGINT PRIMARY KEY, time TIMESTAMPTZ NOT NULL, account TEXT NOT NULL,
    person TEXT NOT NULL, subject TEXT NOT NULL, key TEXT NOT NULL, action TEXT NOT NULL, old_values JSONB,
    new_values JSONB);
