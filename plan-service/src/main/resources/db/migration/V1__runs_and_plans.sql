create table snapshot (
    hash    text primary key,
    content bytea not null
);

create table run (
    id                uuid primary key,
    semester          text        not null,
    -- Null only in a run that failed because the event with its snapshot could not be read.
    snapshot          text references snapshot,
    semester_revision bigint,
    time_limit_millis bigint      not null default 0,
    state             text        not null
        check (state in ('splitting', 'buildings', 'closing', 'done', 'failed', 'cancelled')),
    requested_at      timestamptz not null default now(),
    started_at        timestamptz,
    deadline          timestamptz not null default now(),
    stopped_at        timestamptz,
    finished_at       timestamptz,
    split             uuid,
    solvers           integer     not null default 1,
    cost              bigint,
    bound             bigint,
    failure           text
);
create index run_by_semester on run (semester, requested_at);
create index run_unfinished on run (deadline) where finished_at is null;

-- The assignments of the next three tables are working data, and go when the run ends.
create table run_first_plan (
    run         uuid primary key references run,
    assignments bytea not null
);

create table run_building (
    run          uuid    not null references run,
    building     text    not null,
    course_dates integer not null,
    state        text    not null check (state in ('waiting', 'running', 'done', 'stopped')),
    cost         bigint,
    assignments  bytea,
    primary key (run, building)
);

create table run_share (
    run          uuid    not null references run,
    share        integer not null,
    course_dates bytea   not null,
    cost         bigint,
    bound        bigint  not null default 0,
    assignments  bytea,
    primary key (run, share)
);

create table plan (
    id         uuid primary key,
    semester   text        not null,
    snapshot   text        not null references snapshot,
    run        uuid unique references run,
    created_at timestamptz not null default now()
);
create index plan_by_semester on plan (semester, created_at);

-- A revision never changes, so what was published stays as it was.
create table plan_revision (
    plan       uuid        not null references plan,
    revision   integer     not null,
    created_at timestamptz not null default now(),
    cost       bigint      not null,
    bound      bigint      not null,
    placed     integer     not null,
    unplaced   integer     not null,
    content    bytea       not null,
    primary key (plan, revision)
);

-- Only ever added to. A semester's last row is what portals see.
create table publication (
    position     bigint generated always as identity primary key,
    semester     text        not null,
    plan         uuid        not null,
    revision     integer     not null,
    published_at timestamptz not null default now(),
    published_by text        not null,
    foreign key (plan, revision) references plan_revision
);
create index publication_by_semester on publication (semester, position);
