-- Band names, markets, a distance per mode, measured fields, an unknown gain and antenna alternatives.
-- The defaults mean what a row meant without these columns, so no frozen row is written.

do $$
declare
    suffix text;
begin
    foreach suffix in array array['', '_audit'] loop
        execute format($sql$alter table %I
            add band_name text not null default '',
            add not_in text[] not null default '{}',
            add distance_cm double precision,
            add measured_vm double precision,
            add measured_am double precision$sql$, 'mode' || suffix);
        execute format($sql$alter table %I add alternative_to text not null default ''$sql$, 'antenna_use' || suffix);
    end loop;
end $$;

-- A distance of 0 means touching.
alter table revision
    drop constraint revision_distance_cm_check,
    add constraint revision_distance check (distance_cm >= 0 and distance_cm < 'Infinity');

alter table mode
    drop constraint mode_power_kind_check,
    drop constraint mode_one_power,
    drop constraint mode_conducted_antenna,
    drop constraint mode_chains,
    add constraint mode_power_kind check (power_kind in ('conducted', 'eirp', 'erp', 'field', 'measured')),
    add constraint mode_one_output check (num_nonnulls(power_level, chains_dbm, coalesce(measured_vm, measured_am)) = 1),
    add constraint mode_measured check ((power_kind = 'measured') = (coalesce(measured_vm, measured_am) is not null)
        and measured_vm > 0 and measured_vm < 'Infinity' and measured_am > 0 and measured_am < 'Infinity'),
    add constraint mode_chains check (chains_dbm is null
        or (power_kind = 'conducted' and cardinality(antennas) in (0, cardinality(chains_dbm)))),
    add constraint mode_distance check (distance_cm >= 0 and distance_cm < 'Infinity');
