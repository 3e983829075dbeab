-- Devices, their revisions, the antenna catalogue and the history of all three.
-- Upper bounds written as "< 'Infinity'" also refuse NaN, which PostgreSQL sorts above every number.

-- Hibernate takes ids from these in blocks of 50. Devices and antennas count up by one: their ids are in URLs.
create sequence antenna_seq;
create sequence device_seq;
create sequence revision_seq increment by 50;
create sequence revision_part_seq increment by 50;
-- No blocks here either: the order of these numbers is the order of changes, across nodes.
create sequence audit_revision_seq;

create table antenna (
    id            bigint primary key,
    version       bigint             not null,
    name          text               not null check (name <> ''),
    maker         text               not null,
    part_number   text               not null,
    type          text               not null,
    size_cm       double precision check (size_cm > 0 and size_cm < 'Infinity'),
    -- One element per band.
    gain_from_mhz double precision[] not null check (0 < all (gain_from_mhz)),
    gain_to_mhz   double precision[] not null check ('Infinity' > all (gain_to_mhz)),
    gain_dbi      double precision[] not null check ('Infinity' > all (gain_dbi) and '-Infinity' < all (gain_dbi)),
    archived      boolean            not null,
    constraint antenna_bands check (cardinality(gain_dbi) > 0
        and cardinality(gain_from_mhz) = cardinality(gain_dbi) and cardinality(gain_to_mhz) = cardinality(gain_dbi))
);
create index antenna_gains on antenna (gain_dbi, name);

create table device (
    id                  bigint primary key,
    version             bigint      not null,
    archived            boolean     not null,
    -- The rest copies the current revision, in the transaction that changes it, so that lists read one table.
    current_revision_id bigint,
    label               text,
    model               text        not null default '',
    manufacturer        text        not null default '',
    fcc_id              text        not null default '',
    ic_number           text        not null default '',
    state               text,
    verdict             text,
    total_ratio         double precision,
    rule_set            text,
    out_of_date         boolean     not null default false,
    changed_at          timestamptz not null default now()
);

create table revision (
    id                bigint primary key,
    version           bigint           not null,
    device_id         bigint           not null references device,
    number            integer          not null check (number > 0),
    label             text             not null check (label <> ''),
    state             text             not null
        check (state in ('draft', 'in-review', 'approved', 'superseded', 'withdrawn')),
    model             text             not null check (model <> ''),
    manufacturer      text             not null,
    fcc_id            text             not null,
    ic_number         text             not null,
    distance_cm       double precision not null check (distance_cm > 0 and distance_cm < 'Infinity'),
    environment       text             not null check (environment in ('general', 'occupational')),
    reflection_factor double precision not null check (reflection_factor in (1, 2.56, 4)),
    extremity         boolean          not null,
    spacing_cm        double precision check (spacing_cm > 0 and spacing_cm < 'Infinity'),
    rule_sets         text[]           not null check (cardinality(rule_sets) > 0),
    -- When false, simultaneous_group lists the radios that transmit together.
    all_together      boolean          not null,
    -- The market with the worst verdict, and the highest ratio of any market.
    verdict           text             not null check (verdict in ('pass', 'fail', 'needs-testing')),
    rule_set          text             not null,
    total_ratio       double precision check (total_ratio >= 0),
    antenna_changed   boolean          not null,
    rules_changed     boolean          not null,
    out_of_date       boolean          not null generated always as (antenna_changed or rules_changed) stored,
    created_by        text             not null,
    created_at        timestamptz      not null,
    -- Everyone who has entered its inputs, none of whom may approve it.
    authors           text[]           not null,
    changed_at        timestamptz      not null,
    submitted_by      text,
    submitted_at      timestamptz,
    returned_by       text,
    return_comment    text,
    unique (device_id, number),
    unique (device_id, label),
    constraint revision_submitted check (state not in ('in-review', 'approved') or submitted_by is not null)
);
create unique index revision_one_approved on revision (device_id) where state = 'approved';
alter table device add foreign key (current_revision_id) references revision deferrable initially deferred;

create table antenna_use (
    id                   bigint primary key,
    revision_id          bigint           not null references revision,
    position             integer          not null,
    antenna_id           bigint           not null references antenna,
    name                 text             not null check (name <> ''),
    cable_loss_db        double precision not null check (cable_loss_db >= 0 and cable_loss_db < 'Infinity'),
    -- Null while the revision follows the catalogue; the catalogue's figures of the day once it is frozen.
    frozen_maker         text,
    frozen_part_number   text,
    frozen_type          text,
    frozen_size_cm       double precision,
    frozen_gain_from_mhz double precision[],
    frozen_gain_to_mhz   double precision[],
    frozen_gain_dbi      double precision[],
    unique (revision_id, name)
);
create index antenna_use_antenna on antenna_use (antenna_id, revision_id);

create table radio (
    id            bigint primary key,
    revision_id   bigint  not null references revision,
    position      integer not null,
    name          text    not null check (name <> ''),
    module_fcc_id text    not null,
    unique (revision_id, name)
);

create table mode (
    id             bigint primary key,
    revision_id    bigint           not null references revision,
    radio_id       bigint           not null references radio,
    position       integer          not null,
    name           text             not null check (name <> ''),
    from_mhz       double precision not null check (from_mhz > 0),
    to_mhz         double precision not null check (to_mhz >= from_mhz and to_mhz < 'Infinity'),
    power_kind     text             not null check (power_kind in ('conducted', 'eirp', 'erp', 'field')),
    -- dBm, or dBuV/m at field_at_m for a field strength. Null when chains_dbm gives a power per chain.
    power_level    double precision check (power_level > '-Infinity' and power_level < 'Infinity'),
    chains_dbm     double precision[] check ('Infinity' > all (chains_dbm) and '-Infinity' < all (chains_dbm)),
    field_at_m     double precision check (field_at_m > 0 and field_at_m < 'Infinity'),
    tolerance_db   double precision not null check (tolerance_db >= 0 and tolerance_db < 'Infinity'),
    -- The name of an antenna use for each transmit chain.
    antennas       text[]           not null,
    correlated     boolean          not null,
    duty_percent   double precision not null check (duty_percent > 0 and duty_percent <= 100),
    duty_basis     text             not null,
    -- Outside results such as SAR reports, as a JSON array.
    evaluations    text,
    unique (radio_id, name),
    constraint mode_one_power check ((power_level is null) <> (chains_dbm is null)),
    constraint mode_field_distance check ((power_kind = 'field') = (field_at_m is not null)),
    constraint mode_conducted_antenna check (power_kind <> 'conducted' or cardinality(antennas) > 0),
    constraint mode_chains check (chains_dbm is null
        or (power_kind = 'conducted' and cardinality(chains_dbm) = cardinality(antennas)))
);
create index mode_revision on mode (revision_id, position);

create table simultaneous_group (
    id          bigint primary key,
    revision_id bigint  not null references revision,
    position    integer not null,
    radios      text[]  not null check (cardinality(radios) > 0)
);
create index simultaneous_group_revision on simultaneous_group (revision_id);

create table revision_summary (
    revision_id     bigint not null references revision,
    rule_set        text   not null,
    verdict         text   not null check (verdict in ('pass', 'fail', 'needs-testing')),
    basis           text   not null,
    total_ratio     double precision check (total_ratio >= 0),
    min_distance_cm double precision check (min_distance_cm >= 0),
    -- The mode that needs testing, or else the largest share of the worst case.
    cause_radio     text,
    cause_mode      text,
    cause_ratio     double precision,
    primary key (revision_id, rule_set)
);

-- What approval froze. A draft that is withdrawn is frozen too, with no approver.
create table frozen_revision (
    revision_id  bigint primary key references revision,
    -- JSON: inputs, result, rule editions and software version. Text, so that the hashed bytes are kept.
    content      text        not null,
    content_hash text        not null check (content_hash = encode(sha256(convert_to(content, 'UTF8')), 'hex')),
    frozen_at    timestamptz not null,
    approved_by  text,
    comment      text,
    acknowledged text[]      not null
);

create table table_confirmation (
    table_id     text primary key,
    -- Of the figures that were checked: the check does not carry over to others.
    fingerprint  text        not null,
    checked_by   text        not null check (checked_by <> ''),
    checked_on   date        not null,
    recorded_by  text        not null,
    recorded_at  timestamptz not null default now()
);

-- The fingerprint of the rules and formulas that the stored summaries were computed with.
create table evaluation_baseline (
    id          integer primary key check (id = 1),
    fingerprint text not null
);

-- One entry per action, in users' words.
create table history_entry (
    id           bigint generated by default as identity primary key,
    at           timestamptz not null default clock_timestamp(),
    username     text        not null,
    subject_kind text        not null check (subject_kind in ('device', 'antenna', 'project', 'lab')),
    subject_id   bigint check ((subject_id is null) = (subject_kind = 'lab')),
    subject_name text        not null,
    action       text        not null,
    reason       text,
    -- A JSON array of {what, before, after}.
    changes      text        not null,
    effect_count integer     not null,
    -- Catalogue antennas that came in with this action.
    new_antennas bigint[]
);
create index history_entry_new_antennas on history_entry using gin (new_antennas) where new_antennas is not null;
create index history_entry_subject on history_entry (subject_kind, subject_id, id);

-- What an action did to each revision it touched.
create table history_effect (
    entry_id         bigint not null references history_entry,
    revision_id      bigint not null references revision,
    device_id        bigint not null references device,
    -- Finds the revision's state in the audit tables.
    revision_version bigint not null,
    verdict_before   text,
    ratio_before     double precision,
    verdict_after    text   not null,
    ratio_after      double precision,
    primary key (entry_id, revision_id)
);
create index history_effect_device on history_effect (device_id, entry_id);

-- Hibernate Envers writes every version of every entity row to these.
create table audit_revision (
    id bigint primary key,
    at timestamptz not null
);

create table device_audit (
    id       bigint   not null,
    rev      bigint   not null references audit_revision,
    revtype  smallint not null,
    version  bigint,
    archived boolean,
    primary key (id, rev)
);

do $$
declare
    audited text;
begin
    foreach audited in array array['antenna', 'revision', 'antenna_use', 'radio', 'mode', 'simultaneous_group'] loop
        execute format('create table %I (like %I, rev bigint not null references audit_revision,'
            ' revtype smallint not null, primary key (id, rev))', audited || '_audit', audited);
    end loop;
end $$;
alter table revision_audit drop column out_of_date;
create index antenna_use_audit_revision on antenna_use_audit (revision_id);
create index radio_audit_revision on radio_audit (revision_id);
create index mode_audit_revision on mode_audit (revision_id);
create index simultaneous_group_audit_revision on simultaneous_group_audit (revision_id);

-- The database's own guards, which hold whatever program is connected.

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% on % is refused: these records are permanent', tg_op, tg_table_name
        using errcode = 'integrity_constraint_violation';
end $$;

create function is_frozen(state text) returns boolean language sql immutable
    return state in ('approved', 'superseded', 'withdrawn');

create function guard_revision() returns trigger language plpgsql as $$
declare
    movable constant text[] :=
        array['version', 'state', 'changed_at', 'antenna_changed', 'rules_changed', 'out_of_date'];
begin
    if tg_op = 'UPDATE' and is_frozen(old.state) then
        if to_jsonb(new) - movable <> to_jsonb(old) - movable
                or not (new.state = old.state
                    or (old.state = 'approved' and new.state in ('superseded', 'withdrawn'))) then
            raise exception 'revision % is % and cannot be changed', old.id, old.state
                using errcode = 'integrity_constraint_violation';
        end if;
    elsif is_frozen(new.state) and not exists (
            select from frozen_revision
            where revision_id = new.id and (approved_by is not null or new.state = 'withdrawn')) then
        raise exception 'revision % cannot be % without frozen content', new.id, new.state
            using errcode = 'integrity_constraint_violation';
    end if;
    return new;
end $$;
create trigger guard before insert or update on revision for each row execute function guard_revision();

create function guard_revision_part() returns trigger language plpgsql as $$
begin
    if exists (select from revision where id = new.revision_id and is_frozen(state))
            or (tg_op <> 'INSERT' and exists (select from revision where id = old.revision_id and is_frozen(state))) then
        raise exception 'revision % is frozen: its % rows cannot be changed',
            coalesce(old.revision_id, new.revision_id), tg_table_name
            using errcode = 'integrity_constraint_violation';
    end if;
    return coalesce(new, old);
end $$;

do $$
declare
    guarded text;
begin
    foreach guarded in array array['antenna_use', 'radio', 'mode', 'simultaneous_group', 'revision_summary'] loop
        execute format('create trigger guard before insert or update or delete on %I'
            ' for each row execute function guard_revision_part()', guarded);
        execute format('create trigger permanent before truncate on %I execute function refuse_change()', guarded);
    end loop;
    foreach guarded in array array['device', 'revision', 'antenna'] loop
        execute format('create trigger permanent before delete or truncate on %I'
            ' execute function refuse_change()', guarded);
    end loop;
    foreach guarded in array array['frozen_revision', 'history_entry', 'history_effect', 'audit_revision',
            'device_audit', 'antenna_audit', 'revision_audit', 'antenna_use_audit', 'radio_audit', 'mode_audit',
            'simultaneous_group_audit'] loop
        execute format('create trigger permanent before update or delete or truncate on %I'
            ' execute function refuse_change()', guarded);
    end loop;
end $$;
