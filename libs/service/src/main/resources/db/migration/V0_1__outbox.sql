create table outbox (
    position  bigint generated always as identity primary key,
    id        uuid        not null,
    topic     text        not null,
    partition integer,
    key       text        not null,
    type      text        not null,
    semester  text        not null,
    run       uuid,
    time      timestamptz not null,
    data      text        not null
);

-- Rows live for milliseconds, so compressing them would only cost time.
alter table outbox alter column data set storage external;

create table handled_event (
    id         text primary key,
    handled_at timestamptz not null default now()
);
