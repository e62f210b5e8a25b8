import type { Signal } from '@shared/project/signals';
import type { Component } from 'vue';
import ExpressionFields from './fields/ExpressionFields.vue';
import FileFields from './fields/FileFields.vue';
import SamplesFields from './fields/SamplesFields.vue';
import SyntheticFields from './fields/SyntheticFields.vue';

/** Each component takes the `signal` and its `index` as props. */
export const SIGNAL_KINDS: Record<Signal['type'], { title: string; fields: Component }> = {
  file: { title: 'Linked record', fields: FileFields },
  samples: { title: 'Samples kept in the project', fields: SamplesFields },
  expression: { title: 'Expression', fields: ExpressionFields },
  synthetic: { title: 'Synthetic motion, not a recorded earthquake', fields: SyntheticFields },
};
