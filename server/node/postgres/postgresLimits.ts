/** The time limits on one kind of work, in milliseconds. 0 is no limit. */
export interface Limits {
  statement: number
  /** One wait for a lock. */
  lock: number
  /** How long a write keeps trying again for its locks. */
  patience: number
}

export interface TimeLimits {
  read: Limits
  shortWrite: Limits
  write: Limits
  migration: Limits
  /** Between two statements of a transaction. This is what frees the locks of an instance that has gone silent. */
  idle: number
  /** Added to a statement's limit, for the database's own answer to arrive. */
  grace: number
  connect: number
  /** The wait for a free connection. */
  queue: number
}

export const DEFAULT_TIMEOUT_SECONDS = 15

/**
 * A write waits only briefly for a lock, and then tries again. A silent instance cannot try again, so its other
 * connections leave the queue; otherwise each would get the lock in turn, and hold it for the whole idle limit.
 * The pause between tries also leaves connections free for writes that need other rows.
 */
export function timeLimits(timeoutSeconds: number): TimeLimits {
  const times = (factor: number): number => Math.ceil(timeoutSeconds * 1000 * factor)
  return {
    read: { statement: times(1), lock: 0, patience: 0 },
    shortWrite: { statement: times(1), lock: times(1 / 30), patience: times(2) },
    write: { statement: times(4), lock: times(2 / 15), patience: times(4) },
    migration: { statement: 0, lock: 0, patience: 0 },
    idle: times(1),
    grace: times(1 / 5),
    connect: times(2 / 3),
    queue: times(2),
  }
}

/** Health answers within 5 seconds, whatever the timeout is, and its next probe must not wait long behind a lost one. */
export const probeLimits = (time: TimeLimits): TimeLimits => {
  const limits = { statement: 3000, lock: 0, patience: 0 }
  return { ...time, read: limits, write: limits, grace: 500 }
}
