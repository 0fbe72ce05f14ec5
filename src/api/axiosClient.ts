import { Axios, type AxiosHeaders } from 'axios'

function toJson(data: unknown, headers: AxiosHeaders): unknown {
  if (data === undefined || typeof data === 'string' || data instanceof Blob || ArrayBuffer.isView(data)) return data
  headers.setContentType('application/json')
  return JSON.stringify(data)
}

function fromJson(data: unknown): unknown {
  try {
    return typeof data === 'string' ? JSON.parse(data) : data
  } catch {
    return data
  }
}

/**
 * Not `axios.create`, which copies `axios.defaults`. A host app shares its Axios with us, and its defaults may encode
 * every body as a form, unwrap every reply, or accept every status.
 */
export const http = new Axios({
  adapter: 'xhr',
  headers: { Accept: 'application/json' },
  transformRequest: [toJson],
  transformResponse: [fromJson],
  validateStatus: (status) => status >= 200 && status < 300,
  // Otherwise a request that the browser stopped has the same code as one that timed out.
  transitional: { clarifyTimeoutError: true },
})
