-- A name that a record has before it has a number, so that one which is sent twice is stored once.

ALTER TABLE records ADD COLUMN uuid TEXT NOT NULL DEFAULT '';
CREATE UNIQUE INDEX records_by_uuid ON records (uuid) WHERE uuid <> '';
