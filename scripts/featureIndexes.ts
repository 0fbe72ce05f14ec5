/** A feature's index only re-exports. Saying so lets a screen load what it imports from one, and not all of it. */
export const FEATURE_INDEXES = { test: /src[\\/]features[\\/]\w+[\\/]index\.ts$/, sideEffects: false }
