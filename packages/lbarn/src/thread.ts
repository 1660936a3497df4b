import { serveTask } from '@oade/core/jobs';
import { lbarnTask } from './task.js';

serveTask(lbarnTask);
