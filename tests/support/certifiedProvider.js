// @ts-nocheck: the tests are not type-checked.
import { generateKeyPairSync } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import Provider, { interactionPolicy } from 'oidc-provider'
import { CLIENT_SECRET } from './identityProvider.js'

const SIGNING_KEY = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })

/** oidc-provider refuses any `prompt` value that its policy lacks. Its own policy has login, and no select_account. */
function policyAccepting(prompts) {
  const policy = interactionPolicy.base()
  policy.get('login').requestable = prompts.includes('login')
  if (prompts.includes('select_account'))
    policy.add(new interactionPolicy.Prompt({ name: 'select_account', requestable: true }), 0)
  return policy
}

/**
 * oidc-provider on loopback. Unlike the mock in identityProvider.js, it keeps a session and checks the client.
 * Whenever it would show a form, the account named by `person` signs in.
 */
export async function startCertifiedProvider({
  publicUrl,
  accounts,
  prompts = ['login'],
  discovery = {},
  onlyAuthMethod,
  algorithm = 'RS256',
  hasClaimsInIdToken = true,
}) {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const issuer = `http://127.0.0.1:${server.address().port}`
  const oidc = new Provider(issuer, {
    clients: [
      {
        client_id: 'discount-desk',
        client_secret: CLIENT_SECRET,
        redirect_uris: [`${publicUrl}/api/sso/callback`],
        id_token_signed_response_alg: algorithm,
      },
    ],
    jwks: { keys: [SIGNING_KEY] },
    cookies: { keys: ['a key for cookies'] },
    enabledJWA: { idTokenSigningAlgValues: ['RS256', 'HS256'] },
    claims: { openid: ['sub'], email: ['email', 'email_verified', 'xms_edov'] },
    conformIdTokenClaims: !hasClaimsInIdToken,
    features: { devInteractions: { enabled: false } },
    interactions: { policy: policyAccepting(prompts) },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_ctx, sub) => ({ accountId: sub, claims: (use) => ({ sub, ...claimsOf(accounts[sub], use) }) }),
  })
  // Entra ID sends xms_edov in the ID token only.
  const claimsOf = (account, use) => (use === 'id_token' ? account : { ...account, xms_edov: undefined })

  oidc.use(async (ctx, next) => {
    // oidc-provider itself takes a secret either way. Some providers take only the registered one.
    const method = ctx.get('authorization') ? 'client_secret_basic' : 'client_secret_post'
    if (ctx.path === '/token' && onlyAuthMethod && method !== onlyAuthMethod)
      return Object.assign(ctx, { status: 401, body: { error: 'invalid_client' } })
    await next()
    if (ctx.path === '/.well-known/openid-configuration') Object.assign(ctx.body, discovery)
  })

  const provider = {
    issuer,
    person: Object.keys(accounts)[0],
    settings: {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: 'discount-desk',
      OIDC_CLIENT_SECRET: CLIENT_SECRET,
      PUBLIC_URL: publicUrl,
    },
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  }

  async function interact(request, response) {
    const grant = new oidc.Grant({ accountId: provider.person, clientId: 'discount-desk' })
    grant.addOIDCScope('openid email')
    await oidc.interactionFinished(request, response, {
      select_account: {},
      login: { accountId: provider.person },
      consent: { grantId: await grant.save() },
    })
  }

  const answer = oidc.callback()
  server.on('request', (request, response) =>
    (request.url.startsWith('/interaction/') ? interact : answer)(request, response),
  )
  return provider
}
