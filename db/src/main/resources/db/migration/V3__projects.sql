-- Projects, and the indexes that keep the dashboard, lists and search from reading whole tables.

create extension if not exists pg_trgm;

create sequence project_seq;
create sequence project_part_seq increment by 50;

create table project (
    id        bigint primary key,
    version   bigint  not null,
    name      text    not null check (name <> ''),
    customer  text    not null,
    owner     text    not null,
    due_date  date,
    notes     text    not null,
    rule_sets text[]  not null check (cardinality(rule_sets) > 0),
    archived  boolean not null
);

alter table revision add constraint revision_of_device unique (id, device_id);

create table project_device (
    id                 bigint primary key,
    version            bigint not null,
    project_id         bigint not null references project,
    device_id          bigint not null references device,
    -- Null while the project follows the device's current revision.
    pinned_revision_id bigint,
    -- Null where the device needs all of the project's markets.
    rule_sets          text[] check (cardinality(rule_sets) > 0),
    unique (project_id, device_id),
    foreign key (pinned_revision_id, device_id) references revision (id, device_id)
);
create index project_device_device on project_device (device_id);

-- Not tied to project_device: a grant is still there when a device is taken out of a project and put back.
create table certification (
    id         bigint primary key,
    version    bigint not null,
    project_id bigint not null references project,
    device_id  bigint not null references device,
    rule_set   text   not null,
    stage      text   not null check (stage in ('planned', 'filed', 'granted')),
    reference  text   not null,
    date       date,
    unique (project_id, device_id, rule_set),
    constraint certification_granted check (stage <> 'granted' or (reference <> '' and date is not null))
);

do $$
declare
    audited text;
begin
    foreach audited in array array['project', 'project_device', 'certification'] loop
        execute format('create table %I (like %I, rev bigint not null references audit_revision,'
            ' revtype smallint not null, primary key (id, rev))', audited || '_audit', audited);
        execute format('create trigger permanent before update or delete or truncate on %I'
            ' execute function refuse_change()', audited || '_audit');
    end loop;
end $$;
create trigger permanent before delete or truncate on project execute function refuse_change();

-- Higher is worse.
create function severity(status text) returns integer language sql immutable
    return case status when 'pass' then 0 when 'needs-testing' then 2 when 'fail' then 3 else 1 end;

-- One row for each market that a project needs of each of its devices. Only a stored assessment of a revision that
-- has not been withdrawn is a pass.
create view project_cell as
select pd.project_id, pd.device_id, r.id as revision_id, r.label, r.model, r.fcc_id, r.state, r.out_of_date,
       market.rule_set, market.position,
       coalesce(s.verdict, 'not-assessed') as status, s.total_ratio, s.min_distance_cm, s.cause_radio, s.cause_mode
from project_device pd
join project p on p.id = pd.project_id
join revision r on r.id = coalesce(pd.pinned_revision_id, (select current_revision_id from device where id = pd.device_id))
cross join unnest(coalesce(pd.rule_sets, p.rule_sets)) with ordinality as market (rule_set, position)
left join revision_summary s on s.revision_id = r.id and s.rule_set = market.rule_set
    and not (r.state = 'withdrawn' and s.verdict = 'pass');

-- Search. Every edit rewrites its device's row, so new entries wait in a list, kept short since each search reads it.
alter table device add search_text text not null generated always as (lower(
    model || ' ' || coalesce(manufacturer, '') || ' ' || coalesce(fcc_id, '') || ' ' || coalesce(ic_number, ''))) stored;
alter table antenna add search_text text not null generated always as (lower(
    name || ' ' || coalesce(maker, '') || ' ' || coalesce(part_number, '') || ' ' || coalesce(type, ''))) stored;
alter table project add search_text text not null generated always as (lower(
    name || ' ' || customer || ' ' || owner)) stored;
create index device_search on device using gin (search_text gin_trgm_ops) with (gin_pending_list_limit = 64);
create index antenna_search on antenna using gin (search_text gin_trgm_ops) with (gin_pending_list_limit = 64);
create index project_search on project using gin (search_text gin_trgm_ops) with (fastupdate = off);

-- The first page of a list is the start of an index.
create index device_by_model on device (lower(model), id) include (model, archived, search_text);
create index device_by_severity on device (severity(verdict), id);
create index device_by_ratio on device (total_ratio nulls first, id);
create index device_by_change on device (changed_at, id);
create index device_archived on device (archived);
create index antenna_by_name on antenna (lower(name), id);
create index project_by_name on project (lower(name), id);
create index project_by_due_date on project (due_date, id);

-- Each count on the dashboard reads only the entries it counts.
create index device_by_verdict on device (verdict, total_ratio nulls first, id) where not archived and state <> 'withdrawn';
create index device_in_review on device (id) where not archived and state = 'in-review';
create index device_out_of_date on device (id) where not archived and state <> 'withdrawn' and out_of_date;
