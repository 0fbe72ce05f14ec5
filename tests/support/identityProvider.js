// @ts-nocheck: the tests are not type-checked.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { OAuth2Issuer, OAuth2Service } from 'oauth2-mock-server'

export const CLIENT_SECRET = 'the-client-secret'

/** A port that was free a moment ago. PUBLIC_URL must name the server's before it starts. */
export async function freePort() {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/**
 * An OpenID provider on loopback, which signs in whoever `account` describes. To a browser, localhost is another site
 * than 127.0.0.1. It also shows a browser a page first, as a real one does, so that SameSite has its say.
 */
export async function startProvider() {
  const issuer = new OAuth2Issuer()
  await issuer.keys.generate('RS256')
  const service = new OAuth2Service(issuer)
  const server = createServer((request, response) => {
    const isFirstVisit = request.headers['sec-fetch-dest'] === 'document' && !request.url.endsWith('&agreed')
    if (!isFirstVisit) return service.requestHandler(request, response)
    response.setHeader('Content-Type', 'text/html')
    response.end(`<a href="${request.url.replaceAll('&', '&amp;')}&amp;agreed">Agree</a>`)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  issuer.url = `http://localhost:${port}`

  const provider = {
    service,
    account: { sub: 'one', email: 'admin@example.com', email_verified: true },
    /** Every code, verifier and token that has passed through it. */
    secrets: [CLIENT_SECRET],
    settingsFor: (publicUrl) => ({
      OIDC_ISSUER: issuer.url,
      OIDC_CLIENT_ID: 'discount-desk',
      OIDC_CLIENT_SECRET: CLIENT_SECRET,
      PUBLIC_URL: publicUrl,
    }),
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
    resume: () => once(server.listen(port, '127.0.0.1'), 'listening'),
  }
  service.on('beforeTokenSigning', ({ payload }) => Object.assign(payload, provider.account))
  service.on('beforeUserinfo', (reply) => (reply.body = provider.account))
  service.on('beforeResponse', ({ body }, { body: sent }) =>
    provider.secrets.push(sent.code, sent.code_verifier, body.access_token, body.id_token, body.refresh_token),
  )
  return provider
}
