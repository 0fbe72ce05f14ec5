/** The database gave no answer, or no connection. */
export class UnreachableError extends Error {}

/** The database answers, but takes no writes: a standby, say, after a failover. */
export class ReadOnlyError extends Error {
  constructor(options?: ErrorOptions) {
    super('The database is read-only just now, so nothing can be saved.', options)
  }
}

/** Stops waiting for the database after a time. The work itself goes on. */
export function answerWithin<T>(ms: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new UnreachableError(`no answer within ${ms / 1000} s`)), ms)
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
