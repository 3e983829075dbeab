-- How each stored result stands today, whose antennas are whose, and which revision a certification is for.

alter table revision
    -- Why a frozen revision is out of date, in users' words, and how it would come out today. Null while it is not.
    add causes        text[]  not null default '{}',
    add verdict_today text check (verdict_today in ('pass', 'fail', 'needs-testing')),
    add ratio_today   double precision check (ratio_today >= 0),
    -- How often its inputs have changed, which a certification notes.
    add edits         integer not null default 0;

create or replace function guard_revision() returns trigger language plpgsql as $$
declare
    movable constant text[] := array['version', 'state', 'changed_at', 'antenna_changed', 'rules_changed',
        'out_of_date', 'causes', 'verdict_today', 'ratio_today'];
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

-- What an out-of-date revision gives with today's antennas and rules. Its record stays in revision_summary.
create table summary_today (
    like revision_summary including constraints,
    primary key (revision_id, rule_set),
    foreign key (revision_id) references revision
);

-- The next start then works out every revision's standing.
delete from evaluation_baseline;

-- A revision in one of its markets: the worse of its record and today, with the figures of that one.
create view market_result as
select s.revision_id, s.rule_set, s.verdict as recorded, coalesce(t.verdict, s.verdict) as verdict_today,
       case when today then t.verdict else s.verdict end as verdict,
       case when today then t.total_ratio else s.total_ratio end as total_ratio,
       case when today then t.min_distance_cm else s.min_distance_cm end as min_distance_cm,
       case when today then t.cause_radio else s.cause_radio end as cause_radio,
       case when today then t.cause_mode else s.cause_mode end as cause_mode
from revision_summary s
left join summary_today t using (revision_id, rule_set)
cross join lateral (select t.verdict is not null and severity(t.verdict) >= severity(s.verdict) as today) shown;

-- A revision over all its markets.
create view revision_standing as
select r.id, r.device_id, r.label, r.state, r.verdict as recorded, coalesce(r.verdict_today, r.verdict) as verdict_today,
       r.causes, r.verdict = 'needs-testing' and not exists (select from mode where revision_id = r.id limit 1 offset 0) as incomplete
from revision r;

-- Nothing that is withdrawn is a pass.
create function status_of(state text, verdict text) returns text language sql immutable
    return case when verdict is null or (state = 'withdrawn' and verdict = 'pass') then 'not-assessed' else verdict end;

drop view project_cell;
-- One row for each market that a project needs of each of its devices.
create view project_cell as
select pd.project_id, pd.device_id, r.id as revision_id, r.label, r.model, r.fcc_id, r.state, r.out_of_date,
       r.antenna_changed, r.causes, r.edits, market.rule_set, market.position, status, m.recorded, m.verdict_today,
       case when status <> 'not-assessed' then m.total_ratio end as total_ratio,
       case when status <> 'not-assessed' then m.min_distance_cm end as min_distance_cm,
       case when status <> 'not-assessed' then m.cause_radio end as cause_radio,
       case when status <> 'not-assessed' then m.cause_mode end as cause_mode
from project_device pd
join project p on p.id = pd.project_id
join revision r on r.id = coalesce(pd.pinned_revision_id, (select current_revision_id from device where id = pd.device_id))
cross join unnest(coalesce(pd.rule_sets, p.rule_sets)) with ordinality as market (rule_set, position)
left join lateral (select * from market_result where revision_id = r.id and rule_set = market.rule_set limit 1) m on true
cross join lateral (select status_of(r.state, m.verdict) as status) shown;

-- From here on, a device's verdict, total_ratio and out_of_date are the worst of its revisions in use: the current one,
-- the approved one, and those that projects have pinned. This is the one most worth showing beside the current one.
alter table device add other_revision_id bigint references revision;
create index project_device_pinned on project_device (pinned_revision_id) where pinned_revision_id is not null;

-- An antenna that came in with a device and has no part number is that device's own.
alter table antenna add device_id bigint references device deferrable initially deferred;
update antenna a set device_id = first_use.device_id
from (select distinct on (u.antenna_id) u.antenna_id, r.device_id
      from antenna_use_audit u join revision r on r.id = u.revision_id
      order by u.antenna_id, u.rev, r.device_id) first_use
where a.id = first_use.antenna_id and a.part_number = ''
    and a.id in (select unnest(new_antennas) from history_entry where new_antennas is not null);
set constraints all immediate;
-- An entry of this index held all of an antenna's gains, and overflowed.
drop index antenna_gains;
create index antenna_by_part on antenna (lower(part_number)) where part_number <> '';
create index antenna_shared_by_name on antenna (name) where part_number = '' and device_id is null;
create index antenna_by_device on antenna (device_id) where device_id is not null;

-- A row that is removed and made again goes on from the versions of the one before it.
alter table project_device add first_version bigint not null default 0;
alter table project_device_audit add first_version bigint not null default 0;
create index project_device_audit_place on project_device_audit (project_id, device_id);

alter table certification
    add first_version bigint not null default 0,
    -- The revision that was filed, and its count of edits at the time. A plan is for no revision yet.
    add revision_id bigint,
    add revision_edits integer not null default 0,
    add foreign key (revision_id, device_id) references revision (id, device_id);
alter table certification_audit
    add first_version bigint not null default 0,
    add revision_id bigint,
    add revision_edits integer not null default 0;
create index certification_audit_place on certification_audit (project_id, device_id);

-- An existing certification is for the revision that its project showed when it was first recorded as filed or granted.
create index revision_audit_device on revision_audit (device_id);
with filing as (
    select t.id, t.project_id, t.device_id, min(a.rev) as rev
    from certification t left join certification_audit a on a.id = t.id and a.stage <> 'planned'
    where t.stage <> 'planned' group by t.id
), filed as (
    select id, rev, coalesce(
        (select pinned_revision_id from project_device_audit a
         where (a.project_id, a.device_id) = (f.project_id, f.device_id) and a.rev <= f.rev order by a.rev desc limit 1),
        (select id from (select distinct on (id) id, state, number from revision_audit a
                         where a.device_id = f.device_id and a.rev <= f.rev order by id, a.rev desc) then_
         order by state in ('superseded', 'withdrawn'), number desc limit 1),
        (select current_revision_id from device where id = f.device_id)) as revision_id
    from filing f
)
update certification t set revision_id = filed.revision_id,
    -- Where its modes or its ratio have changed since, a count that the revision's own cannot equal.
    revision_edits = case when exists (select from mode_audit where revision_id = filed.revision_id and rev > filed.rev)
        or (select total_ratio from revision where id = filed.revision_id) is distinct from (
            select total_ratio from revision_audit where id = filed.revision_id and rev <= filed.rev order by rev desc limit 1)
        then -1 else 0 end
from filed where t.id = filed.id;
drop index revision_audit_device;
alter table certification add constraint certification_revision check ((stage = 'planned') = (revision_id is null));

-- A project's cells with their certifications. One holds while it is for the revision shown, as that was when filed.
create view certified_cell as
select c.*, t.stage, t.reference, t.date, t.revision_id as filed_revision_id,
       coalesce(t.first_version + t.version + 1, 0) as certification_version,
       t.revision_id = c.revision_id and t.revision_edits <> c.edits as edited_since,
       t.revision_id is null or (t.revision_id = c.revision_id and t.revision_edits = c.edits and not c.antenna_changed
           and c.state <> 'withdrawn' and severity(c.verdict_today) <= severity(c.recorded)) as holds,
       -- Still to come in every time zone.
       t.stage = 'granted' and t.date > (now() at time zone 'UTC' + interval '14 hours')::date as granted_in_future
from project_cell c left join certification t using (project_id, device_id, rule_set);
