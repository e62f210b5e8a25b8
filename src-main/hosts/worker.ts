import { availableParallelism } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { setTeam } from '@main/engine/kernels/team';
import { Helpers, spareCores } from '@main/jobs/helpers';
import { serveTasks } from '@main/jobs/serve-tasks';
import { tasks } from '@main/services/tasks';
import { bundle } from './bundle';

const cores = availableParallelism();

setTeam(new Helpers(bundle.helper, () => spareCores(workerData, cores)));
serveTasks(parentPort!, tasks);
