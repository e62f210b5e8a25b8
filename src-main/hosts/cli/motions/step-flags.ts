/** Each flag of `duhamel process` is one step, whose fields it lists in this order. */
export const STEP_FLAGS = {
  trim: { type: 'trim', fields: ['from', 'to'], example: '2,30' },
  pad: { type: 'pad', fields: ['before', 'after'], example: '0,5' },
  taper: { type: 'taper', fields: ['start', 'end'], example: '1,2' },
  baseline: { type: 'baseline', fields: ['order', 'fit'], example: '2 or 2,velocity' },
  filter: { type: 'filter', fields: ['highPass', 'lowPass', 'order', 'phase'], example: '0.1,25 or ,25,4,causal' },
  resample: { type: 'resample', fields: ['dt'], example: '0.01' },
  scale: { type: 'scale', fields: ['factor'], example: '1.5' },
  pga: { type: 'scale', fields: ['pga'], example: '0.3, in g' },
  rotate: { type: 'rotate', fields: ['angle'], example: '30, in degrees towards --with' },
  match: { type: 'match', fields: ['from', 'to'], example: '0.1,2: the periods over which to match --target' },
} as const;

export type StepFlag = keyof typeof STEP_FLAGS;
