import * as z from 'zod/v4-mini'
import { settings } from '@/settings'

// zod compiles its checks with `eval`, which matters for a list of thousands. The bundled server sends a page at a
// time, and its Content-Security-Policy would report the attempt.
z.config({ jitless: settings.profile === 'full' })
