import { getDefaultAutoSelectFamilyAttemptTimeout, setDefaultAutoSelectFamilyAttemptTimeout } from 'node:net'

/** A round trip from Dhaka to America takes about 300 ms, and a lost packet is sent again after a second. */
const CONNECT_ATTEMPT_MS = 2000

/**
 * Node gives up each of a host's addresses but the last after 250 ms. If the last is an IPv6 address with no route, a
 * distant host can never be reached. This holds for the whole process: webhooks, sign-on and PostgreSQL.
 */
export function waitForDistantHosts(): void {
  // Node's own option may have set a longer time.
  setDefaultAutoSelectFamilyAttemptTimeout(Math.max(CONNECT_ATTEMPT_MS, getDefaultAutoSelectFamilyAttemptTimeout()))
}
