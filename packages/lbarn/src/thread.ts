import { serveTask } from '@oade/core/internal/jobs';
import { lbarnTask } from './task.js';

serveTask(lbarnTask);
