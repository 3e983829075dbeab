-- An import adds thousands of modes in one statement, so their revisions are checked once for it, not once for each.
create function guard_added_modes() returns trigger language plpgsql as $$
declare
    frozen bigint;
begin
    select r.id into frozen
    from (select distinct revision_id from added) a,
        lateral (select id, state from revision where id = a.revision_id offset 0) r
    where is_frozen(r.state) limit 1;
    if found then
        raise exception 'revision % is frozen: its mode rows cannot be changed', frozen
            using errcode = 'integrity_constraint_violation';
    end if;
    return null;
end $$;

create trigger guard_added after insert on mode referencing new table as added
    for each statement execute function guard_added_modes();
drop trigger guard on mode;
create trigger guard before update or delete on mode
    for each row execute function guard_revision_part();
