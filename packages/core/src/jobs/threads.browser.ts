export const coreCount = (): number => (globalThis.Worker ? navigator.hardwareConcurrency : 1);

export const { Worker } = globalThis;

export function answerParent<Request>(answer: (request: Request) => Promise<unknown>): void {
  globalThis.onmessage = async ({ data }) => globalThis.postMessage(await answer(data));
}
