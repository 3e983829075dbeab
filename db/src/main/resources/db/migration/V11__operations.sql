-- The cost of a new password hash, which the launcher and the server both read. A weaker hash is renewed at login.
create table password_policy (
    id     integer primary key check (id = 1),
    rounds integer not null check (rounds >= 1024)
);
-- OWASP's figure for PBKDF2 with HMAC-SHA-512.
insert into password_policy values (1, 220000);

-- The users who log in through an OpenID Connect provider. Their accounts have an empty password hash.
create table account_identity (
    account_id bigint       primary key references account,
    issuer     varchar(500) not null,
    subject    varchar(255) not null,
    unique (issuer, subject)
);

-- How the scheduled backups are going. There is no row while there is no schedule.
create table backup_status (
    id            integer primary key check (id = 1),
    every_seconds bigint  not null,
    keep          integer not null,
    folder        text    not null,
    succeeded_at  timestamptz,
    bytes         bigint,
    -- Why the last attempt failed; null once one succeeds.
    failure       text
);

-- Finds a device that has been entered twice.
create index device_by_fcc_id on device (fcc_key(fcc_id)) where fcc_id <> '';
