// How long checkout waits while an admin's work runs.
import { setTimeout as sleep } from 'node:timers/promises'
import { timed } from './measure.js'

/** @import { Figures, Work } from './measure.js' */

const PAUSE_MS = 20

/**
 * Times a job while redemptions go on beside it. One that fails ends the benchmark.
 * @param {Work} job
 * @param {Work | false} redeem
 */
export async function underRedemptions(job, redeem) {
  let isRunning = true
  let waitMs = 0
  /** @param {Work} redeem */
  const redeeming = async (redeem) => {
    for (; isRunning; await sleep(PAUSE_MS)) waitMs = Math.max(waitMs, await timed(redeem))
  }
  const [jobMs] = await Promise.all([timed(job).finally(() => (isRunning = false)), redeem && redeeming(redeem)])
  return { jobMs, waitMs }
}

/**
 * The worst of several runs, for each figure.
 * @param {string} name
 * @param {{ jobMs: number, waitMs: number }[]} runs
 * @returns {Figures}
 */
export const worstOf = (name, runs) => ({
  [`${name}, slowest (s)`]: Math.max(...runs.map(({ jobMs }) => jobMs)) / 1000,
  [`${name}, longest wait (ms)`]: Math.max(...runs.map(({ waitMs }) => waitMs)),
  [`${name}, wait as a share`]: Math.max(...runs.map(({ jobMs, waitMs }) => waitMs / jobMs)),
})

/**
 * @param {Record<string, [job: Work, runs: number]>} jobs
 * @param {Work} redeem
 */
export async function measureWaits(jobs, redeem) {
  /** @type {Figures} */
  const figures = {}
  for (const [name, [job, count]] of Object.entries(jobs)) {
    const runs = []
    while (runs.length < count) runs.push(await underRedemptions(job, redeem))
    Object.assign(figures, worstOf(name, runs))
  }
  return figures
}
