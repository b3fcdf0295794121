-- What a right to insert cannot say: a record is signed by its account, numbers have no gaps, and what has been
-- issued stays as it is. These rules hold for any client, and for the administrator too.

CREATE FUNCTION take_lock() RETURNS TRIGGER LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
BEGIN
    LOCK TABLE book_lock IN EXCLUSIVE MODE;
    RETURN NULL;
END $$;

CREATE FUNCTION keep_for_ever() RETURNS TRIGGER LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
BEGIN
    PERFORM refuse(format('the rows of %s are never changed or deleted', TG_TABLE_NAME));
    RETURN NULL;
END $$;

DECLARE
    guarded TEXT;
BEGIN
    FOREACH guarded IN ARRAY ARRAY['preferences', 'standards', 'methods', 'staff', 'inventory', 'records',
                                   'designations', 'approvals', 'exports', 'history', 'record_standards'] LOOP
        EXECUTE format('CREATE TRIGGER locked BEFORE INSERT OR UPDATE OR DELETE ON %I EXECUTE FUNCTION take_lock()',
                       guarded);
    END LOOP;
    FOREACH guarded IN ARRAY ARRAY['records', 'designations', 'approvals', 'exports', 'audit', 'book_audit'] LOOP
        EXECUTE format('CREATE TRIGGER kept BEFORE UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION keep_for_ever()',
                       guarded);
    END LOOP;
END;

-- An instrument may have put a zero character into a text, which JSONB cannot hold.
CREATE FUNCTION parsed(document TEXT) RETURNS JSONB LANGUAGE sql IMMUTABLE
RETURN replace(document, E'\\u0000', E'\\ufffd')::jsonb;

CREATE FUNCTION is_approval_on() RETURNS BOOLEAN LANGUAGE plpgsql STABLE SET search_path = etalon, pg_temp AS $$
BEGIN
    RETURN EXISTS (SELECT FROM preferences WHERE name = 'laboratory' AND parsed(value) -> 'approval' = 'true');
END $$;

-- Whether this transaction has stored or approved a revision of the record.
CREATE FUNCTION is_in_hand(wanted INTEGER) RETURNS BOOLEAN LANGUAGE plpgsql STABLE
SET search_path = etalon, pg_temp AS $$
BEGIN
    RETURN EXISTS (SELECT FROM records WHERE number = wanted AND stored = now() AND account = session_user)
        OR EXISTS (SELECT FROM approvals WHERE record = wanted AND stored = now() AND account = session_user);
END $$;

-- Whether the last revision of the record is valid and has any approval that it needs.
CREATE FUNCTION may_be_issued(wanted INTEGER) RETURNS BOOLEAN LANGUAGE plpgsql STABLE
SET search_path = etalon, pg_temp AS $$
DECLARE
    latest RECORD;
BEGIN
    SELECT revision, valid, needs_approval INTO latest FROM records WHERE number = wanted
    ORDER BY revision DESC LIMIT 1;
    -- One from before records were judged has no "valid", and keeps its conclusion.
    RETURN FOUND AND (latest.valid IS NULL OR latest.valid = 1 AND (NOT latest.needs_approval
        OR EXISTS (SELECT FROM approvals WHERE record = wanted AND revision = latest.revision)));
END $$;

CREATE FUNCTION guard_record() RETURNS TRIGGER LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
DECLARE
    document JSONB;
    previous RECORD;
BEGIN
    NEW.stored := now();
    NEW.account := CASE WHEN is_moving() THEN '' ELSE session_user END;
    IF NEW.account = '' THEN
        RETURN NEW;
    END IF;
    document := parsed(NEW.json);
    NEW.needs_approval := document #> '{laboratory,approval}' IS NOT DISTINCT FROM 'true';
    SELECT revision, verifier, valid INTO previous FROM records WHERE number = NEW.number
    ORDER BY revision DESC LIMIT 1;
    IF NOT FOUND THEN
        IF NEW.number <> COALESCE((SELECT MAX(number) FROM records), 0) + 1 OR NEW.revision <> 0 THEN
            PERFORM refuse('a record takes the next number');
        ELSIF NEW.verifier <> person() THEN
            PERFORM refuse('a record is signed by the account that stores it');
        END IF;
    ELSIF NEW.revision <> previous.revision + 1 OR COALESCE(trim(document ->> 'reason'), '') = '' THEN
        PERFORM refuse('a correction takes the next revision and gives its reason');
    ELSIF NEW.verifier <> previous.verifier OR document ->> 'corrected_by' IS DISTINCT FROM person() THEN
        PERFORM refuse('a correction keeps the verifier and is signed by the account that stores it');
    ELSIF NEW.verifier <> person() AND role_of(session_user) = 'verifier' THEN
        PERFORM refuse('only an approver corrects the record of another person');
    ELSIF previous.valid = 1 AND NEW.valid IS DISTINCT FROM 1 THEN
        PERFORM refuse('a correction cannot make a record not valid');
    END IF;

    IF (document -> 'number', document -> 'revision', document ->> 'verifier')
       IS DISTINCT FROM (to_jsonb(NEW.number), to_jsonb(NEW.revision), NEW.verifier) THEN
        PERFORM refuse('the number or the verifier in the record differs from that in its row');
    ELSIF (NEW.valid IS NULL OR document ->> 'judgement' IS DISTINCT FROM 'made')
          AND (NEW.revision = 0 OR previous.valid IS NOT NULL) THEN
        PERFORM refuse('a record is judged before it is stored');
    ELSIF COALESCE(document ->> 'approver', '') <> '' OR is_approval_on() AND NOT NEW.needs_approval THEN
        PERFORM refuse('a record is approved only by an approver, after it is stored');
    ELSIF document ->> 'designation' <> COALESCE((SELECT designation FROM designations WHERE record = NEW.number), '')
    THEN
        PERFORM refuse('the record names a designation that it was not given');
    END IF;
    RETURN NEW;
END $$;
CREATE TRIGGER guarded BEFORE INSERT ON records FOR EACH ROW EXECUTE FUNCTION guard_record();

CREATE FUNCTION guard_approval() RETURNS TRIGGER LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
BEGIN
    NEW.stored := now();
    NEW.account := CASE WHEN is_moving() THEN '' ELSE session_user END;
    IF NEW.account = '' THEN
        RETURN NEW;
    ELSIF NEW.approver <> person() THEN
        PERFORM refuse('an approval is signed by the account that gives it');
    ELSIF NOT EXISTS (SELECT FROM records WHERE number = NEW.record AND revision = NEW.revision AND valid = 1) THEN
        PERFORM refuse('only a valid record is approved');
    ELSIF EXISTS (SELECT FROM records WHERE number = NEW.record AND revision IN (0, NEW.revision)
                  AND (account = session_user OR verifier = NEW.approver)) THEN
        PERFORM refuse('nobody approves their own work');
    END IF;
    RETURN NEW;
END $$;
CREATE TRIGGER guarded BEFORE INSERT ON approvals FOR EACH ROW EXECUTE FUNCTION guard_approval();

-- A record holds its designation, which is therefore stored first. So this is checked at the commit.
CREATE FUNCTION guard_designation() RETURNS TRIGGER LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
BEGIN
    IF NOT is_in_hand(NEW.record) OR NOT may_be_issued(NEW.record) THEN
        PERFORM refuse('a designation is given when a record is issued or approved');
    ELSIF NEW.serial <> 1 AND NOT EXISTS (SELECT FROM designations
                                          WHERE prefix = NEW.prefix AND year = NEW.year AND serial = NEW.serial - 1)
       OR NEW.designation <> NEW.prefix || NEW.year || '-'
                             || lpad(NEW.serial::text, greatest(4, length(NEW.serial::text)), '0') THEN
        PERFORM refuse('a designation takes the next serial');
    END IF;
    RETURN NULL;
END $$;
CREATE CONSTRAINT TRIGGER guarded AFTER INSERT ON designations INITIALLY DEFERRED
    FOR EACH ROW WHEN (NOT is_moving()) EXECUTE FUNCTION guard_designation();

-- The register shows a record by its line in the history, so that line is guarded as the record is. Only its
-- instrument's entry and its fate in Arshin change afterwards.
CREATE FUNCTION guard_history() RETURNS TRIGGER LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
DECLARE
    later TEXT[] := ARRAY['entry_id', 'exported', 'arshin_number'];
BEGIN
    IF OLD.arshin_number NOT IN ('', NEW.arshin_number) AND role_of(session_user) = 'verifier' THEN
        PERFORM refuse('only an approver changes the number that a record has in Arshin');
    ELSIF COALESCE(OLD.record, 0) = 0 AND COALESCE(NEW.record, 0) = 0 OR TG_OP = 'INSERT' AND is_moving()
       OR TG_OP = 'UPDATE' AND to_jsonb(OLD) - later = to_jsonb(NEW) - later THEN
        RETURN NULL;
    ELSIF TG_OP = 'DELETE' OR OLD.record <> NEW.record OR NOT is_in_hand(NEW.record) THEN
        PERFORM refuse('the line of a record changes only with a correction or an approval');
    ELSIF (NEW.verdict, NEW.performer) IS DISTINCT FROM
          (SELECT (verdict, verifier) FROM records WHERE number = NEW.record ORDER BY revision DESC LIMIT 1)
       OR NEW.document NOT IN ('', COALESCE((SELECT designation FROM designations WHERE record = NEW.record), ''))
       OR NEW.status = 'issued' AND NOT may_be_issued(NEW.record) THEN
        PERFORM refuse('the line of a record says what the record says');
    END IF;
    RETURN NULL;
END $$;
CREATE TRIGGER guarded AFTER INSERT OR UPDATE OR DELETE ON history FOR EACH ROW EXECUTE FUNCTION guard_history();

CREATE FUNCTION guard_entry() RETURNS TRIGGER LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
BEGIN
    IF EXISTS (SELECT FROM history WHERE entry_id = OLD.id AND record > 0 AND status IN ('issued', 'awaits-approval'))
    THEN
        PERFORM refuse('an instrument that has protocols stays in the inventory');
    END IF;
    RETURN OLD;
END $$;
CREATE TRIGGER guarded BEFORE DELETE ON inventory FOR EACH ROW EXECUTE FUNCTION guard_entry();

CREATE FUNCTION guard_record_standard() RETURNS TRIGGER LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
BEGIN
    IF NOT is_moving() AND NOT is_in_hand(COALESCE(NEW.record, OLD.record)) THEN
        PERFORM refuse('the standards of a record change only with a correction');
    END IF;
    RETURN NULL;
END $$;
CREATE TRIGGER guarded AFTER INSERT OR UPDATE OR DELETE ON record_standards
    FOR EACH ROW EXECUTE FUNCTION guard_record_standard();
