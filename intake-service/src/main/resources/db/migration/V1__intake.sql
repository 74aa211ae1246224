-- Every change and freeze locks its semester's row first. A withdrawn semester keeps the row, without settings,
-- so that its revisions go on counting and its snapshots stay.
create table semester (
    id       text collate "C" primary key,
    settings text,
    revision bigint not null default 0
);

-- Running totals, so that a push is held against the limits without reading the whole semester.
create table total (
    semester text collate "C" not null references semester,
    measure  text   not null,
    amount   bigint not null,
    primary key (semester, measure)
);

-- Buildings, rooms, courses, wishes and previous rooms, each as its JSON.
create table entry (
    semester   text collate "C" not null,
    kind       text collate "C" not null,
    id         text collate "C" not null,
    department text collate "C" not null,
    content    text not null,
    primary key (semester, kind, id)
);

create index entry_by_department on entry (department, semester, kind);

-- What a wish can apply to is a target: a course, a teacher or a course date. A course's link says how many course
-- dates it adds to the target; a wish's link counts 1.
create table link (
    semester text collate "C" not null,
    kind     text collate "C" not null,
    target   text collate "C" not null,
    entry    text collate "C" not null,
    amount   integer not null,
    primary key (semester, kind, target, entry)
);

create table snapshot (
    semester     text collate "C" not null references semester,
    hash         text        not null,
    revision     bigint      not null,
    frozen_at    timestamptz not null,
    course_dates integer     not null,
    gzipped      bytea       not null,
    primary key (semester, hash)
);

-- The highest number that a department's own system has given its timetable or its wishes. It outlasts every
-- withdrawal, so that a late push cannot bring back what was withdrawn.
create table source_revision (
    semester   text collate "C" not null references semester,
    department text collate "C" not null,
    kind       text collate "C" not null,
    revision   bigint not null,
    primary key (semester, department, kind)
);
