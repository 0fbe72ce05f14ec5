/**
 * The server's parts, lowest first. A part may import only those in the rows above its own, and ESLint holds that.
 * `context.ts` and `HttpError.ts` are for every part but `db`.
 */
export const SERVER_FOLDERS = [
  ['db'],
  ['http'],
  ['audit', 'metrics'],
  ['codeStore'],
  ['orderStore'],
  ['totals', 'outbox', 'refusals'],
  ['checkout'],
  ['codes', 'orders', 'reports', 'access', 'webhooks'],
  ['campaigns', 'import', 'companies', 'openApi'],
  ['service', 'demo'],
  ['app'],
  ['node'],
  ['cli'],
]
