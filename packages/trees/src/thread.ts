import { serveTask } from '@oade/core/internal/jobs';
import { boostingTask } from './boosting/task.js';

serveTask(boostingTask('trees'));
