-- Ten years of a large laboratory: 100,000 instruments of 400 types, each verified ten times at one of 20 benches.
-- In the first five years a tenth of the work was done by "Юдин", who has left since.
-- The records have no text, which no list or search reads and which would fill gigabytes. "mп" is the form in which
-- Etalon compares "МП". It is one statement for the superuser, with the guards off and the indexes made afterwards.
DO $$
DECLARE
    filled TEXT[] := ARRAY['inventory', 'records', 'designations', 'history', 'record_standards'];
    indexes TEXT[];
    each TEXT;
BEGIN
    SET LOCAL session_replication_role = replica;
    SET LOCAL maintenance_work_mem = '256MB';
    TRUNCATE inventory, records, designations, history, record_standards;
    indexes := ARRAY(SELECT indexdef FROM pg_indexes WHERE tablename = ANY (filled) AND indexname LIKE '%\_by\_%');
    FOR each IN SELECT indexname FROM pg_indexes WHERE tablename = ANY (filled) AND indexname LIKE '%\_by\_%' LOOP
        EXECUTE 'DROP INDEX ' || each;
    END LOOP;

    CREATE TEMP VIEW made AS
    SELECT number, 'unit ' || unit AS entry, 100 + unit % 400 AS model,
           CASE WHEN number <= 500000 AND number / 7 % 10 = 0 THEN 'Юдин' ELSE 'bench' || 10 + number / 7 % 20 END
               AS verifier,
           lpad((unit * 7919::bigint % 1000003)::text, 7, '0') AS serial_number, unit % 60 AS shop,
           (current_date - 3650 + number / 274)::text AS day, (current_date - 3285 + number / 274)::text AS due,
           year, serial, 'L-' || year || '-' || lpad(serial::text, greatest(4, length(serial::text)), '0') AS designation
    FROM generate_series(1, 1000000) AS number,
         LATERAL (SELECT (number - 1) % 100000 AS unit, (number - 1) % 100000 + 1 AS serial,
                         extract(year FROM current_date)::integer - 9 + (number - 1) / 100000 AS year) AS parts;

    INSERT INTO inventory
    SELECT entry, 'МП-' || model, serial_number, 'Манометр', '12345-06', '', 0, '', 'Цех ' || shop, '', '', '', '', 12,
           'in-service', '', day, due, 0, due, 'mп' || model, serial_number, 'цex ' || shop,
           concat_ws(' ', 'mп-' || model, serial_number, 'mahometp 12345-06 цex', shop)
    FROM made WHERE number > 900000;
    INSERT INTO records
    SELECT number, 0, '', day, due, serial_number, '', verifier, 'pass', 0, '', 0, 1, serial_number, md5(number::text)
    FROM made;
    INSERT INTO designations SELECT number, 'L-', year, serial, designation FROM made;
    INSERT INTO history
    SELECT 'record ' || number, entry, number, day, due, 'pass', 'issued', '', verifier, designation, 'МП-' || model,
           serial_number, day, '', serial_number,
           concat_ws(' ', number, lower(designation), 'mп-' || model, serial_number, replace(verifier, 'Юдин', 'юдиh'))
    FROM made;
    INSERT INTO record_standards SELECT number, 'standard ' || model % 40, 'piston', model % 40 FROM made;

    FOREACH each IN ARRAY indexes LOOP
        EXECUTE each;
    END LOOP;
END $$
