import type { DesignSpectrum } from '@shared/project/targets';
import { computed, type ComputedRef } from 'vue';
import { useProject } from '../../project/store';
import { useMotionViewing } from '../viewing';

/** The design spectrum that is laid over a motion's spectra, while it exists and is sound. */
export function useOverlay(): ComputedRef<DesignSpectrum | undefined> {
  const store = useProject();
  const viewing = useMotionViewing();
  return computed(() =>
    store.project.spectra?.find(({ id }, k) => id === viewing.overlay && store.problemsAt(['spectra', k]).length === 0),
  );
}
