export const companyNames = (): string[] => [
  'alter table customers add column name text',
  'alter table customers add column name_key text',
]
