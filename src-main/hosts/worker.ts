import { parentPort } from 'node:worker_threads';
import { serveTasks } from '@main/jobs/serve-tasks';
import { tasks } from '@main/services/tasks';

serveTasks(parentPort!, tasks);
