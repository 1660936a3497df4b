const GIGABYTE = 2 ** 30;
// All that WebAssembly can address, and about all that a browser gives one page.
const MOST_GIGABYTES = 4;

/** Only some browsers tell the device's memory. */
export function memoryLimit(): number {
  const { deviceMemory = MOST_GIGABYTES } = (globalThis.navigator ?? {}) as { deviceMemory?: number };
  return GIGABYTE * Math.min(deviceMemory, MOST_GIGABYTES);
}
