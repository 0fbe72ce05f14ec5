import { execFileSync } from 'node:child_process'

export default function setup() {
  // Some tests run the built command.
  execFileSync(process.execPath, ['scripts/run.js', 'build-if-stale'], { stdio: 'inherit' })
  if (!process.env.TEST_DATABASE_URL)
    return () =>
      console.log(
        'PostgreSQL was left out: TEST_DATABASE_URL is not set. `scripts/with-postgres npm test` includes it.',
      )
}
