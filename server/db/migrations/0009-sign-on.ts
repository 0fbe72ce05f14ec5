import type { Database } from '../database'

export function signOn({ engine }: Database): string[] {
  const [int, key] = engine === 'postgres' ? ['bigint', 'text collate "C"'] : ['integer', 'text']
  return [
    'alter table users add column sso_issuer text',
    'alter table users add column sso_subject text',
    'create unique index users_by_sso on users (sso_issuer, sso_subject)',
    `create table spent_sso_states (state_hash text primary key, expires_at ${key} not null)`,
    `create table sign_in_links (token_hash text primary key,
      user_id ${int} not null references users (id) on delete cascade, expires_at ${key} not null)`,
    `alter table api_keys add column last_used_at ${key}`,
  ]
}
