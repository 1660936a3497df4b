/** The default back end in a browser. vite.config.ts leaves every other one out of the site. */
export const RUNTIME = { backend: 'wasm' } as const;
