/** The back end of every fit and query. */
export const RUNTIME = { backend: 'wasm' } as const;

/** The build of onnxruntime-web that has that back end. vite.config.ts leaves every other runtime out of the site. */
export const RUNTIME_MODULE = 'onnxruntime-web/wasm';
