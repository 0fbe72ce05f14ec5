import type { Database } from '../database'

/**
 * A key belongs to the user who made it, or whose key made it. Until now only the maker's label was stored, which is
 * an email address that may since have changed hands, or "NAME (API key)". The audit trail has the rest.
 */
export function keyOwners({ engine }: Database): string[] {
  const [int, oldEmail] =
    engine === 'postgres'
      ? ['bigint', "changes::json -> 'email' ->> 'old'"]
      : ['integer', "json_extract(changes, '$.email.old')"]
  return [
    `alter table api_keys add column owner_id ${int}`,
    `with recursive
      admin_keys as materialized (
        select id, at, actor, subject || ' (API key)' as label from audit
        where audience = 'access' and action = 'key_created' and changes like '%"admin"%'),
      -- Back from each key, through the keys that made it, to a person.
      makers (key_id, label, at, entry_id, step) as (
        select id, created_by, created_at, (select max(id) + 1 from audit), 0 from api_keys
        union all
        select key_id, parent.actor, parent.at, parent.id, step + 1 from makers join admin_keys parent on parent.id = (
          select max(id) from admin_keys where label = makers.label and at <= makers.at and id < makers.entry_id)),
      -- A removal is a move to no address.
      moves as materialized (
        select id, at, ${oldEmail} as old_email, case when action = 'user_updated' then subject end as new_email
        from audit where audience = 'access' and action in ('user_updated', 'user_removed')),
      -- Forward from that person's address at the time, through each change of it.
      addresses (key_id, email, at, entry_id) as (
        select key_id, label, at, cast(0 as ${int}) from makers
        where step = (select max(step) from makers last where last.key_id = makers.key_id)
        union all
        select key_id, next.new_email, next.at, next.id from addresses join moves next on next.id = (
          select min(id) from moves
          where old_email = addresses.email and at >= addresses.at and id > addresses.entry_id))
    update api_keys set owner_id = (
      select id from users where email = (
        select email from addresses where key_id = api_keys.id order by entry_id desc limit 1))`,
  ]
}
