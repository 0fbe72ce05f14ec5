// See server/codes/staging.ts.
import type { Database } from '../database'

export const stagedCodes = ({ engine }: Database): string[] =>
  engine === 'sqlite'
    ? [
        'create table staged_codes (id integer primary key check (id = 1), first_id integer not null, last_id integer not null)',
      ]
    : []
