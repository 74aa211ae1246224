-- Each course date's SEQUENCE as of one publication. A missing row is worked out again from the publications.
create table calendar_history (
    semester    text primary key,
    publication bigint not null references publication,
    history     bytea  not null
);
