// Loaded into the release's process, which has no setting for the time: it is whatever CLOCK_FILE says.
import { readFileSync } from 'node:fs'

const now = () => Number(readFileSync(process.env.CLOCK_FILE, 'utf8'))

globalThis.Date = new Proxy(Date, {
  construct: (RealDate, args) => new RealDate(...(args.length > 0 ? args : [now()])),
  get: (RealDate, name) => (name === 'now' ? now : RealDate[name]),
})
