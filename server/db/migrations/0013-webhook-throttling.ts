export const webhookThrottling = (): string[] => [
  'alter table webhooks add column pause_reason text',
  'alter table webhooks add column throttled_until text',
  'alter table webhooks add column overloaded_since text',
  'alter table webhooks add column accepted_since_overload integer not null default 0',
  'alter table webhook_deliveries add column deferrals integer not null default 0',
  'alter table webhook_deliveries add column leased_until text',

  // A delivery keeps its 410 until it is tried again, which a resume would have done.
  `update webhooks set pause_reason = case when last_error = 'bad_status' and exists (select 1 from webhook_deliveries
    where webhook_id = webhooks.id and status = 'pending' and response_status = 410) then 'gone' else 'admin' end
    where paused = 1`,
]
