-- The defaults describe a solver's plan, which is each plan's revision 1.
alter table plan_revision
    add column action       text    not null default 'solve' check (action in ('solve', 'edit', 'undo', 'restore')),
    add column made_by      text,
    -- The revision whose rooms and pins an undo or a restore brought back.
    add column restores     integer,
    -- Where an undo leads from here. Null when there is nothing left to undo.
    add column undo_to      integer,
    add column moves        jsonb   not null default '[]',
    add column broken_rules text[]  not null default '{}';

-- The course dates that are pinned in a revision, to the room that they have there.
create table plan_pin (
    plan        uuid    not null,
    revision    integer not null,
    course_date text    not null,
    primary key (plan, revision, course_date),
    foreign key (plan, revision) references plan_revision
);
