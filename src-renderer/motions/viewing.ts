import { defineStore } from 'pinia';
import { reactive, ref, watch } from 'vue';
import { useProject } from '../project/store';
import type { ElasticSettings } from './tabs/elastic';
import type { InelasticSettings } from './tabs/inelastic';

/** How motions are looked at. It stays as one goes from motion to motion, so that they are easy to compare. */
export const useMotionViewing = defineStore('motion viewing', () => {
  const store = useProject();
  const tab = ref('Histories');
  const inG = ref(true);
  /** The id of the design spectrum that is laid over the spectra, or nothing. */
  const overlay = ref('');
  const logPeriods = ref(true);
  const elastic = reactive<ElasticSettings>({ ordinate: 'psa', percentages: '5, 2, 10', axes: 'log', original: false });
  const fourier = reactive({ smoothed: true, bandwidth: 40, log: true });
  const rotated = reactive({ damping: 0.05 });
  const inelastic = reactive<InelasticSettings>({
    constant: 'ductility',
    value: 4,
    damping: 0.05,
    hardening: 0,
    count: 40,
    shows: 'displacement',
  });
  /** What one record was last set beside. */
  const aim = ref<{ target: string; periods: [number, number] }>();

  watch(
    () => store.generation,
    () => ([tab.value, overlay.value, aim.value] = ['Histories', '', undefined]),
  );

  return { tab, inG, overlay, logPeriods, elastic, fourier, rotated, inelastic, aim };
});
