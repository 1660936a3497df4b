import { serveTask } from '@oade/core/internal/jobs';
import { forestTask } from './task.js';

serveTask(forestTask);
