/** The database gave no answer, or no connection. */
export class UnreachableError extends Error {}

/** The database answers, but cannot store a write. The client is shown the message, so it must hold no secret. */
export class CannotWriteError extends Error {}

/** A standby, say, after a failover. */
export class ReadOnlyError extends CannotWriteError {
  constructor(options?: ErrorOptions) {
    super('The database is read-only just now, so nothing can be saved.', options)
  }
}

export class DiskError extends CannotWriteError {
  constructor(state: 'full' | 'full or faulty', options?: ErrorOptions) {
    super(`The database’s disk is ${state}, so nothing can be saved.`, options)
  }
}

/** A commit has had no answer. It may yet succeed. */
export class UnconfirmedWriteError extends CannotWriteError {
  constructor(options?: ErrorOptions) {
    super('The database is not confirming writes just now. It may be waiting for a standby, or for its disk.', options)
  }
}

/** Stops waiting for the database after a time. The work itself goes on. */
export function answerWithin<T>(ms: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new UnreachableError(`no answer within ${ms / 1000} s`)), ms)
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
