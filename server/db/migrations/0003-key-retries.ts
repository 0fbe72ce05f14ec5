export const keyRetries = (): string[] => [
  'alter table api_keys add column idempotency_key text',
  'create unique index api_keys_by_idempotency_key on api_keys (idempotency_key)',
]
