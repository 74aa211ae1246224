-- A link that is not yet used, or a signed-in browser. Only the secret's digest is kept.
create table sign_in (
    digest     text primary key,
    kind       text        not null check (kind in ('link', 'browser')),
    name       text        not null,
    role       text        not null,
    department text,
    expires_at timestamptz not null
);

-- Each step by which a run's cost and bound closed in, whichever statement made it.
create table run_progress (
    run   uuid        not null references run,
    at    timestamptz not null default clock_timestamp(),
    cost  bigint      not null,
    bound bigint      not null
);
create index run_progress_by_run on run_progress (run, at);

create function note_progress() returns trigger language plpgsql set search_path from current as
$$
begin
    insert into run_progress (run, cost, bound) values (new.id, new.cost, new.bound);
    return null;
end
$$;

create trigger run_progressed after update of cost, bound on run for each row
    when (new.cost is not null and new.bound is not null and (old.cost, old.bound) is distinct from (new.cost, new.bound))
    execute function note_progress();
