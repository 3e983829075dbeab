-- What a filing says about the product besides its model: a description, and ISED's PMN, HVIN and FVIN.

do $$
declare
    suffix text;
begin
    foreach suffix in array array['', '_audit'] loop
        execute format($sql$alter table %I
            add description text not null default '',
            add pmn text not null default '',
            add hvin text not null default '',
            add fvin text not null default ''$sql$, 'revision' || suffix);
    end loop;
end $$;
