-- The four roles, each with the rights of the one before it, and what the server knows about an account.

DECLARE
    wanted TEXT;
    lesser TEXT;
BEGIN
    -- Roles belong to the whole cluster, so another book may have made them.
    FOREACH wanted IN ARRAY ARRAY['etalon_reader', 'etalon_verifier', 'etalon_approver', 'etalon_administrator'] LOOP
        IF to_regrole(wanted) IS NULL THEN
            EXECUTE format('CREATE ROLE %I NOLOGIN', wanted);
        END IF;
        IF lesser IS NOT NULL AND NOT pg_has_role(wanted, lesser, 'MEMBER') THEN
            EXECUTE format('GRANT %I TO %I', lesser, wanted);
        END IF;
        lesser := wanted;
    END LOOP;
    IF NOT pg_has_role('etalon_administrator', 'USAGE') THEN
        GRANT etalon_administrator TO CURRENT_USER;
    END IF;
END;

GRANT USAGE ON SCHEMA etalon TO etalon_reader;
GRANT SELECT ON ALL TABLES IN SCHEMA etalon TO etalon_reader;

GRANT UPDATE ON book_lock TO etalon_verifier;
GRANT INSERT ON records, designations, exports TO etalon_verifier;
GRANT INSERT (number, time, who, program, subject, title, what, old_en, old_ru, new_en, new_ru, outcome) ON audit
    TO etalon_verifier;
GRANT INSERT, DELETE ON record_standards TO etalon_verifier;
GRANT INSERT, UPDATE, DELETE ON inventory, history TO etalon_verifier;

GRANT INSERT ON approvals TO etalon_approver;
GRANT INSERT, UPDATE, DELETE ON standards, methods TO etalon_approver;

GRANT INSERT, UPDATE, DELETE ON staff, preferences TO etalon_administrator;

-- Each function fixes its search path, or a temporary table could stand in for one of the book's.

-- The name under which this session signs. It is the login's, whatever SET ROLE has been given.
CREATE FUNCTION person() RETURNS TEXT LANGUAGE plpgsql STABLE SET search_path = etalon, pg_temp AS $$
BEGIN
    RETURN COALESCE((SELECT name FROM staff WHERE account = session_user::text COLLATE "default" AND account <> ''),
                    session_user);
END $$;

CREATE FUNCTION role_of(login TEXT) RETURNS TEXT LANGUAGE plpgsql STABLE SET search_path = etalon, pg_temp AS $$
DECLARE
    member OID := (SELECT oid FROM pg_roles WHERE rolname = login::name);
BEGIN
    RETURN CASE WHEN pg_has_role(member, 'etalon_administrator', 'USAGE') THEN 'administrator'
                WHEN pg_has_role(member, 'etalon_approver', 'USAGE') THEN 'approver'
                WHEN pg_has_role(member, 'etalon_verifier', 'USAGE') THEN 'verifier'
                WHEN pg_has_role(member, 'etalon_reader', 'USAGE') THEN 'reader'
                ELSE 'none' END;
END $$;

CREATE FUNCTION refuse(reason TEXT) RETURNS VOID LANGUAGE plpgsql AS $$
BEGIN
    RAISE insufficient_privilege USING MESSAGE = reason;
END $$;

-- Waits for other writers, holds them off until the end of the transaction, and returns the book's format.
CREATE FUNCTION lock_book() RETURNS INTEGER LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
BEGIN
    IF NOT has_table_privilege('book_lock', 'UPDATE') THEN
        PERFORM refuse('a reader cannot change the book');
    END IF;
    LOCK TABLE book_lock IN EXCLUSIVE MODE;
    RETURN (SELECT format FROM book);
END $$;
