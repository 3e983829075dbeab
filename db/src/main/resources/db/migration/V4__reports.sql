-- Issued reports. Nothing here is ever changed or removed: a correction is a new report that replaces the old one.

create table issued_report (
    number      text primary key,
    year        integer     not null,
    serial      integer     not null check (serial > 0),
    revision_id bigint      not null references revision,
    device_id   bigint      not null references device,
    rule_sets   text[]      not null check (cardinality(rule_sets) > 0),
    verdict     text        not null check (verdict in ('pass', 'fail', 'needs-testing')),
    customer    text        not null,
    -- The kinds of input that the lab measured itself; the customer declared the rest.
    measured    text[]      not null,
    replaces    text unique references issued_report,
    reason      text        not null,
    issued_by   text        not null,
    issued_at   timestamptz not null,
    unique (year, serial),
    constraint issued_report_reason check (replaces is null or reason <> '')
);
create index issued_report_device on issued_report (device_id, year, serial);

create table issued_report_file (
    number  text  not null references issued_report,
    format  text  not null check (format in ('pdf', 'docx', 'xlsx')),
    content bytea not null,
    sha256  text  not null check (sha256 = encode(sha256(content), 'hex')),
    primary key (number, format)
);

create trigger permanent before update or delete or truncate on issued_report execute function refuse_change();
create trigger permanent before update or delete or truncate on issued_report_file execute function refuse_change();
