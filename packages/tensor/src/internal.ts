export { DEFAULT_BACKEND, threadCount } from './backends/choice.js';
