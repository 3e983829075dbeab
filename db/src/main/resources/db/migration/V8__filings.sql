-- What a certification body looks for in a report: the lab's accreditation, the applicant's address and signatures.

alter table lab_settings add accreditation varchar(1000) not null default '';

alter table lab_file
    drop constraint lab_file_purpose_check,
    add constraint lab_file_purpose_check check (purpose in ('LOGO', 'REPORT_FONT', 'REPORT_TEMPLATE'));

create table signature_image (
    username   varchar(64)  primary key references account (username),
    media_type varchar(100) not null,
    content    bytea        not null
);

alter table issued_report
    add customer_address text    not null default '',
    add fixed            boolean not null default false,
    add annexes          boolean not null default true,
    -- For a change report, the revision that it starts from.
    add change_from_id   bigint references revision,
    -- What the issuer was told: characters that no font has, and unconfirmed figures.
    add warnings         text[]  not null default '{}';
