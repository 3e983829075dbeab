-- Whether the dashboard counts a device. A withdrawn one counts while an open project has it, since that project shows it.
alter table device add counted boolean not null default true;

drop index device_by_verdict, device_out_of_date;
create index device_by_verdict on device (verdict, total_ratio nulls first, id) where not archived and counted;
create index device_out_of_date on device (id) where not archived and counted and out_of_date;

-- The next start then works out every device's row.
delete from evaluation_baseline;
