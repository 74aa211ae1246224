-- A browser that was signed in with a token is signed out when that token ends.
alter table sign_in add column token uuid;

-- A feed's address is signed with this key and with how often it has been revoked.
create table feed_key as select gen_random_uuid()::text || gen_random_uuid()::text as secret;

-- Without a kind, it is a revocation of all the semester's feeds.
create table feed_revocation (
    id       bigint generated always as identity primary key,
    semester text not null,
    kind     text,
    subject  text
);
create index feed_revocation_by_semester on feed_revocation (semester);
