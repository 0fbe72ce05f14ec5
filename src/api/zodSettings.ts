import * as z from 'zod/v4-mini'
import { servedProfile } from './servedProfile'

// zod compiles its checks with `eval`, which matters for a list of thousands. The bundled server sends a page at a
// time, and its Content-Security-Policy would report the attempt.
if (servedProfile()) z.config({ jitless: true })
