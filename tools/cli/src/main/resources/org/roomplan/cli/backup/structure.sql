-- The parts of a backup, in order: each a 'statement' that makes something of the services' schemas again, the
-- table whose 'rows' come next, or an 'unknown' object, for which this has no statement.
with space as (
    select oid, nspname from pg_namespace where nspname in ('intake', 'plan')
), relation as (
    select *, oid::regclass::text as name from pg_class where relnamespace in (select oid from space)
), field as (
    select attribute.*, relation.name as table_name, typcollation, typstorage,
           pg_get_expr(adbin, adrelid) as expression,
           case when attidentity <> '' then pg_get_serial_sequence(relation.name, attname) end as counter
    from relation
         join pg_attribute attribute on attrelid = relation.oid and attnum > 0 and not attisdropped
         join pg_type type on type.oid = atttypid
         left join pg_attrdef on adrelid = attrelid and adnum = attnum
    where relkind = 'r'
), statement (step, age, part, text) as (
    select 0, objid, 'unknown', pg_describe_object(classid, objid, 0)
    from pg_depend
    where refclassid = 'pg_namespace'::regclass and refobjid in (select oid from space)
      and (classid, objid) not in (
        select 'pg_class'::regclass::oid, oid from relation
        where relkind in ('r', 'v') and not relhassubclass and not relrowsecurity
           or oid in (select counter::regclass from field where counter is not null)
        union all
        select 'pg_proc'::regclass::oid, oid from pg_proc where prokind = 'f')
    union all
    select 1, oid, 'statement', format('create schema %I', nspname) from space
    union all
    select 2, oid, 'statement', pg_get_functiondef(oid)
    from pg_proc where pronamespace in (select oid from space) and prokind = 'f'
    union all
    select 3, attrelid, 'statement', format(E'create table %s (\n%s\n)', table_name, string_agg(concat_ws(' ',
        '   ', quote_ident(attname), format_type(atttypid, atttypmod),
        case when attcollation <> typcollation then 'collate ' || attcollation::regcollation end,
        case when attnotnull then 'not null' end,
        case attgenerated when 's' then 'generated always as (' || expression || ') stored'
                          else 'default ' || expression end,
        (select format('generated %s as identity (sequence name %s start %s increment %s)',
                       case attidentity when 'a' then 'always' else 'by default' end, counter, seqstart, seqincrement)
         from pg_sequence where seqrelid = counter::regclass)), E',\n' order by attnum))
    from field group by attrelid, table_name
    union all
    select 4, attrelid, 'statement', format('alter table %s alter column %I set storage %s', table_name, attname,
        case attstorage when 'e' then 'external' when 'm' then 'main' when 'p' then 'plain' else 'extended' end)
    from field where attstorage <> typstorage
    union all
    select 5, oid, 'rows', name from relation where relkind = 'r'
    union all
    select 6, attrelid, 'statement', format('do $$ begin perform setval(%L, %s); end $$', counter, last)
    from field, pg_sequence_last_value(counter::regclass) last where last is not null
    union all
    select case contype when 'f' then 9 else 7 end, oid, 'statement',
           format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
    from pg_constraint where conrelid in (select oid from relation) and contype in ('p', 'u', 'c', 'x', 'f')
    union all
    select 8, oid, 'statement', pg_get_indexdef(oid)
    from relation
    where relkind = 'i' and oid not in (select conindid from pg_constraint where contype in ('p', 'u', 'x'))
    union all
    select 10, oid, 'statement', format(E'create view %s as\n%s', name, rtrim(pg_get_viewdef(oid), ';'))
    from relation where relkind = 'v'
    union all
    select 11, oid, 'statement', pg_get_triggerdef(oid)
    from pg_trigger where tgrelid in (select oid from relation) and not tgisinternal
)
select part, text from statement order by step, age, text
