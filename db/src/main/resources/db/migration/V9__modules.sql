-- The module library. A radio follows the module whose FCC ID it states, so nothing else links the two.

-- As RadioModule.key: case, spaces and hyphens do not tell FCC IDs apart.
create function fcc_key(fcc_id text) returns text language sql immutable parallel safe
    return upper(regexp_replace(fcc_id collate "C", '[^A-Za-z0-9]', '', 'g'));

create sequence module_seq;

create table module (
    id bigint primary key,
    version bigint not null,
    -- JSON: the whole module. The next four repeat parts of it, for lists.
    content text not null,
    name text not null check (name <> ''),
    maker text not null,
    fcc_id text not null check (fcc_key(fcc_id) <> ''),
    ic_number text not null,
    archived boolean not null
);

-- Also what tells the figures that a frozen revision or a past state was built on.
create table module_audit (
    like module,
    rev bigint not null references audit_revision,
    revtype smallint not null,
    primary key (id, rev)
);

alter table module add search_text text not null
    generated always as (lower(name || ' ' || maker || ' ' || fcc_id || ' ' || fcc_key(fcc_id) || ' ' || ic_number)) stored;
create unique index module_by_fcc_id on module (fcc_key(fcc_id));
create index radio_by_module on radio (fcc_key(module_fcc_id)) where module_fcc_id <> '';
create index radio_audit_with_module on radio_audit (revision_id) where module_fcc_id <> '';

create trigger permanent before delete or truncate on module execute function refuse_change();
create trigger permanent before update or delete or truncate on module_audit execute function refuse_change();

alter table history_entry drop constraint history_entry_subject_kind_check,
    add constraint history_entry_subject_kind_check
        check (subject_kind in ('device', 'antenna', 'project', 'lab', 'module', 'customer'));
