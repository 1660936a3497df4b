/** The compiled kernel, which `build.mjs` writes. */
export declare const BASE64: string;
