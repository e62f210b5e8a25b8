import { z } from 'zod';
import { nodeCount } from './items';
import { modelSchema } from './model';
import { projectSchema, type Project } from './project';

const MOST_NODES_UNPACKED = 2000;

/** A large model crosses IPC as the bytes of its JSON. Copying it object by object would stall the window at each edit. */
export function packed(project: Project): unknown {
  if (nodeCount(project.model) <= MOST_NODES_UNPACKED) return project;
  return { ...project, model: new TextEncoder().encode(JSON.stringify(project.model)) };
}

/** Bytes that are not JSON are left for the schema to refuse. */
function unpacked(model: unknown): unknown {
  try {
    return model instanceof Uint8Array ? JSON.parse(new TextDecoder().decode(model)) : model;
  } catch {
    return model;
  }
}

/** A project in a request, packed or not. */
export const sentProjectSchema = projectSchema.extend({ model: z.preprocess(unpacked, modelSchema) });
