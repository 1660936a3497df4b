/** The back end of every fit and query. vite.config.ts leaves every other one out of the site. */
export const RUNTIME = { backend: 'wasm' } as const;
