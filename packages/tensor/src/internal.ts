export { DEFAULT_BACKEND, threadCount } from './backends/choice.js';
export { peakSize } from './peak-size.js';
