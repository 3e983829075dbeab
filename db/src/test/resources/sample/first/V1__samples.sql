CREATE SEQUENCE batch_number INCREMENT 50;
CREATE TABLE batch (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, "Odd ""name""" text, best_sample bigint);
CREATE TABLE sample (
    id bigint PRIMARY KEY,
    batch_id bigint NOT NULL REFERENCES batch,
    reading double precision,
    doubled double precision GENERATED ALWAYS AS (reading * 2) STORED,
    scan bytea,
    taken timestamptz
);
ALTER TABLE batch ADD FOREIGN KEY (best_sample) REFERENCES sample DEFERRABLE INITIALLY DEFERRED;
CREATE TABLE setting (name text PRIMARY KEY);
INSERT INTO setting VALUES ('seeded');
CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'frozen'; END $$;
CREATE TRIGGER frozen BEFORE INSERT OR TRUNCATE ON setting EXECUTE FUNCTION refuse();
