-- The origin says how a run's snapshot was made from a frozen one. It is null where that is solved as it came.
alter table run
    add column origin  bytea,
    add column what_if boolean not null default false;
create index run_by_snapshot on run (snapshot);

create table semester_change (
    position   bigint generated always as identity primary key,
    semester   text        not null,
    revision   bigint      not null,
    arrived_at timestamptz not null default now(),
    kind       text        not null,
    department text,
    changed    bytea       not null,
    withdrawn  bytea       not null
);
create index semester_change_by_revision on semester_change (semester, revision);

-- What a plan rests on. One without a run takes after the runs of its snapshot. A later freeze that gives the same
-- snapshot shows that the changes in between came to nothing.
create view plan_basis as
select plan.id as plan, source.origin, source.what_if,
       greatest(source.semester_revision,
                (select max(semester_revision) from run where run.snapshot = plan.snapshot and not run.what_if))
           as semester_revision
from plan,
     lateral (select * from run where run.snapshot = plan.snapshot
              order by run.id is distinct from plan.run, run.what_if, run.requested_at desc limit 1) source;
