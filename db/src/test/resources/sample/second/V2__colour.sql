ALTER TABLE batch ADD COLUMN colour text NOT NULL DEFAULT 'grey';
