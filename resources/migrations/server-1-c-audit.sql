-- The audit trail, which only the server writes, and the move of a project's book to the server.

CREATE FUNCTION is_moving() RETURNS BOOLEAN LANGUAGE plpgsql STABLE SET search_path = etalon, pg_temp AS $$
BEGIN
    RETURN EXISTS (SELECT FROM book WHERE moving = pg_current_xact_id());
END $$;

CREATE FUNCTION note_change(what TEXT, which TEXT, deed TEXT, was JSONB, became JSONB) RETURNS VOID LANGUAGE plpgsql
SET search_path = etalon, pg_temp AS $$
BEGIN
    INSERT INTO book_audit (number, time, account, person, subject, key, action, old_values, new_values)
    VALUES (COALESCE((SELECT MAX(number) FROM book_audit), 0) + 1, clock_timestamp(), session_user, person(), what,
            which, deed, was, became);
END $$;

-- Its arguments are the column that names the row, and then the columns that are not worth keeping.
CREATE FUNCTION audit_row() RETURNS TRIGGER LANGUAGE plpgsql SECURITY DEFINER SET search_path = etalon, pg_temp AS $$
DECLARE
    was JSONB := to_jsonb(OLD) - TG_ARGV[1:];
    became JSONB := to_jsonb(NEW) - TG_ARGV[1:];
    which TEXT := COALESCE(became, was) ->> TG_ARGV[0];
BEGIN
    IF is_moving() OR (TG_OP = 'UPDATE' AND OLD = NEW) THEN
        RETURN NULL;
    END IF;
    IF TG_OP = 'UPDATE' THEN
        SELECT jsonb_object_agg(key, was -> key), jsonb_object_agg(key, value) INTO was, became
        FROM jsonb_each(became) WHERE value <> was -> key;
    END IF;
    PERFORM note_change(TG_TABLE_NAME, which, lower(TG_OP), was, became);
    RETURN NULL;
END $$;

CREATE TRIGGER audited AFTER INSERT OR UPDATE OR DELETE ON preferences FOR EACH ROW EXECUTE FUNCTION audit_row('name');
CREATE TRIGGER audited AFTER INSERT OR UPDATE OR DELETE ON standards FOR EACH ROW EXECUTE FUNCTION audit_row('id');
CREATE TRIGGER audited AFTER INSERT OR UPDATE OR DELETE ON methods FOR EACH ROW EXECUTE FUNCTION audit_row('id');
CREATE TRIGGER audited AFTER INSERT OR UPDATE OR DELETE ON staff FOR EACH ROW EXECUTE FUNCTION audit_row('name_key');
CREATE TRIGGER audited AFTER INSERT OR UPDATE OR DELETE ON inventory
    FOR EACH ROW EXECUTE FUNCTION audit_row('id', 'words', 'type_key', 'serial_key', 'owner_key', 'urgency');
CREATE TRIGGER audited AFTER INSERT OR UPDATE OR DELETE ON history
    FOR EACH ROW EXECUTE FUNCTION audit_row('id', 'words', 'serial_key');
CREATE TRIGGER audited AFTER INSERT ON records
    FOR EACH ROW EXECUTE FUNCTION audit_row('number', 'json', 'account', 'stored', 'needs_approval');
CREATE TRIGGER audited AFTER INSERT ON designations FOR EACH ROW EXECUTE FUNCTION audit_row('record');
CREATE TRIGGER audited AFTER INSERT ON approvals
    FOR EACH ROW EXECUTE FUNCTION audit_row('record', 'account', 'stored');
CREATE TRIGGER audited AFTER INSERT ON exports FOR EACH ROW EXECUTE FUNCTION audit_row('record');

-- Until end_move(), this transaction may store records under the names that they came with. That is allowed
-- only while the book has none, so it is no way to slip one in later.
CREATE FUNCTION begin_move() RETURNS BOOLEAN LANGUAGE plpgsql SECURITY DEFINER SET search_path = etalon, pg_temp AS $$
BEGIN
    IF role_of(session_user) <> 'administrator' THEN
        PERFORM refuse('only an administrator moves a book to the server');
    END IF;
    PERFORM lock_book();
    PERFORM note_change('book', '', 'move', NULL, NULL);
    UPDATE book SET moving = pg_current_xact_id() WHERE NOT EXISTS (SELECT FROM records);
    RETURN FOUND;
END $$;

CREATE FUNCTION end_move() RETURNS BOOLEAN LANGUAGE plpgsql SECURITY DEFINER SET search_path = etalon, pg_temp AS $$
BEGIN
    UPDATE book SET moving = NULL WHERE is_moving();
    RETURN FOUND;
END $$;

CREATE FUNCTION gather_statistics() RETURNS BOOLEAN LANGUAGE plpgsql SECURITY DEFINER
SET search_path = etalon, pg_temp AS $$
BEGIN
    ANALYZE inventory, records, designations, history, record_standards;
    RETURN TRUE;
END $$;

REVOKE EXECUTE ON FUNCTION note_change, audit_row, gather_statistics FROM PUBLIC;
GRANT EXECUTE ON FUNCTION gather_statistics TO etalon_administrator;
