const [MINUTE, HOUR] = [60, 3600]

const WAITS_SECONDS = [
  5,
  15,
  MINUTE,
  5 * MINUTE,
  30 * MINUTE,
  2 * HOUR,
  5 * HOUR,
  10 * HOUR,
  14 * HOUR,
  20 * HOUR,
  20 * HOUR,
]

/** How long to wait once this many tries have failed. Undefined when it is time to give up. */
export const retryWaitSeconds = (attempts: number): number | undefined => WAITS_SECONDS[attempts - 1]

/** After its last try. One that is still waiting is never pruned. */
export const DELIVERY_KEPT_DAYS = 30

/** How long a secret goes on signing beside the one that replaced it. */
export const SECRET_OVERLAP_HOURS = 24
