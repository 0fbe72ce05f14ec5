import { sql } from 'kysely'
import type { Statement } from '../db/statements'

/** Goes with each new order or redemption. Takes the company as locked. */
export const addingCustomer = (companyId: string): Statement =>
  sql`insert into customers (company_id) values (${companyId}) on conflict do nothing`
