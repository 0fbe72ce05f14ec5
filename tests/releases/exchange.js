import { clientOf } from '../support/client.js'

const KEPT_HEADERS = ['content-type', 'content-disposition', 'x-total-count', 'x-total-count-exact']

/**
 * Sends requests in their recorded form, and gives answers in theirs. In a path, `:new` is the id in the latest 201,
 * since a later release may number new rows differently.
 */
export function exchangeOver(send) {
  let newId
  return async ({ method, path, headers, body }) => {
    const reply = await clientOf(send, headers)[method](path.replace(':new', newId), body)
    if (reply.status === 201) newId = reply.body.id
    return {
      answer: {
        status: reply.status,
        headers: Object.fromEntries([...reply.headers].filter(([name]) => KEPT_HEADERS.includes(name))),
        body: reply.body,
      },
      cookie: reply.headers.get('set-cookie')?.split(';')[0],
    }
  }
}
