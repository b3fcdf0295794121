-- The account on the laboratory's server under which a person works.

ALTER TABLE staff ADD COLUMN account TEXT NOT NULL DEFAULT '';
