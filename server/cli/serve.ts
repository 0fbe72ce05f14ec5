import { fileURLToPath } from 'node:url'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { issueSetUpToken } from '../access/signIns'
import type { AppContext } from '../context'
import { startDeliverer } from '../node/delivery/webhookDeliverer'
import { startServer } from '../node/httpServer'
import { lazyMetrics } from '../node/monitoring/lazyMetrics'
import { openLog } from '../node/monitoring/log'
import { startRefusalSweeper } from '../node/refusalSweeper'
import { ssoStartUrl } from '../node/signIn/ssoRoutes'
import { readSsoSettings, type SsoSettings } from '../node/signIn/ssoSettings'
import { startStagingSweeper } from '../node/sqlite/stagingSweeper'
import { addCommand, withDatabase, type CommonOptions } from './options'

interface ServeOptions extends CommonOptions {
  port: number
  host: string
  demo?: boolean
  trustProxy?: boolean
  allowPrivateWebhooks?: boolean
  shareUrl?: string
  logLevel: string
  passwordSignIn: 'on' | 'off'
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Use a number from 0 to 65535.')
  return Number(text)
}

function parseShareUrl(url: string): string {
  if (!URL.canParse(url) || !url.includes('{code}')) throw new InvalidArgumentError('Use a URL with {code} in it.')
  return url
}

function urlOf(host: string, port: number): string {
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`
}

async function serve(ctx: AppContext, options: ServeOptions, sso?: SsoSettings): Promise<void> {
  const { db, secrets, timeZone, clock } = ctx
  const signInMethods = { passwords: options.passwordSignIn === 'on', sso_url: sso ? ssoStartUrl(sso) : null }
  const services = {
    db,
    secrets,
    timeZone,
    clock,
    shareUrl: options.shareUrl,
    signInMethods,
    metrics: lazyMetrics(db, timeZone),
  }
  // Not once: under npm, one Ctrl-C arrives twice, and the second would cut the drain short.
  const stopped = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve))
  if (options.demo) {
    const added = await (await import('../demo/demo')).addDemoData({ ...ctx, actor: { ...ctx.actor, label: 'demo' } })
    console.log(added ? 'Added sample codes and redemptions.' : 'This database is not empty, so --demo added nothing.')
  }

  const token = await issueSetUpToken(ctx)
  // The log has standard error to itself, so the set-up link below never lands in it.
  const log = openLog(2, options.logLevel)
  // The build puts this file in dist-server/, beside dist/.
  const panelFolder = fileURLToPath(new URL('../dist', import.meta.url))
  const server = await startServer(services, {
    ...options,
    trustProxy: options.trustProxy ?? false,
    sso,
    panelFolder,
    log,
  }).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EADDRINUSE' ? new Error(`Port ${options.port} is in use. Choose another with --port.`) : error
  })

  const deliverer = startDeliverer(services, { allowPrivate: options.allowPrivateWebhooks ?? false, log })
  const sweepers = [startStagingSweeper(db, log), startRefusalSweeper(services, log)]

  const url = urlOf(options.host, server.port)
  // In the fragment, which a browser never sends, so the token stays out of a proxy's log too.
  const setUp = token ? `\nCreate the first admin: ${sso?.publicUrl ?? url}/setup#token=${token}` : ''
  console.log(`Discount Desk is running at ${url}${setUp}`)

  await stopped
  log.info('stopping')
  await Promise.all([server.drain(), deliverer.stop(), ...sweepers.map((sweeper) => sweeper.stop())])
}

export function addServeCommand(program: Command): void {
  addCommand(program, 'serve', 'migrate the database, then serve the panel and the API')
    .addOption(new Option('--port <port>', 'port to listen on').env('PORT').default(4300).argParser(parsePort))
    .option('--host <host>', 'address to listen on', '127.0.0.1')
    .option('--demo', 'fill an empty database with sample codes and redemptions')
    .addOption(
      new Option('--share-url <url>', 'the link that a QR code opens, such as https://shop.example/?code={code}')
        .env('SHARE_URL')
        .argParser(parseShareUrl),
    )
    .option('--trust-proxy', 'take the client’s address from X-Forwarded-For')
    .option('--allow-private-webhooks', 'let webhooks go to private, loopback and link-local addresses')
    .addOption(
      new Option('--log-level <level>', 'info logs every request')
        .env('LOG_LEVEL')
        .choices(['info', 'error', 'silent'])
        .default('info'),
    )
    .addOption(
      new Option('--password-sign-in <state>', 'off admits people only by single sign-on')
        .env('PASSWORD_SIGN_IN')
        .choices(['on', 'off'])
        .default('on'),
    )
    .addHelpText(
      'after',
      '\nSingle sign-on is set by OIDC_ISSUER, OIDC_CLIENT_ID, OIDC_CLIENT_SECRET and PUBLIC_URL.' +
        '\nSome providers also need OIDC_TRUST_EMAILS_FROM, OIDC_CLIENT_AUTH_METHOD or OIDC_ACCOUNT_PROMPT.',
    )
    .action((options: ServeOptions) => {
      const sso = readSsoSettings(process.env)
      if (!sso && options.passwordSignIn === 'off')
        throw new Error('With passwords off, nobody could sign in. Set up single sign-on first: see --help.')
      return withDatabase(options, (ctx) => serve(ctx, options, sso), { expectsNew: true })
    })
}
