import type { Probe, Quantity } from '@shared/project/outputs';
import { probeDimension } from '@shared/project/probes';
import { unitLabel } from '@shared/units';
import { computed, type ComputedRef, type WritableComputedRef } from 'vue';
import { call } from '../../ipc/client';
import { TIME_AXIS, type ChartAxis, type ChartContent } from '@shared/presentation/charts/chart';
import type { Item } from '../fields/items';
import { askedOutputs, bareProbe, counterpart } from '@shared/presentation/results/outputs';
import {
  hasProbe,
  placesOf,
  placeTitle,
  probeAt,
  quantityTitle,
  type Places,
} from '@shared/presentation/results/places';
import { isHistory, type SteppedRun } from '../playback/timeline';
import { controlPlace } from '@shared/presentation/results/capacity';
import { conversion, scaled } from '@shared/presentation/results/quantities';
import { analysisOf } from '@shared/presentation/results/run';
import { useViewing } from '../viewing';

/** Up to this many steps, each is marked: the line between them was not computed. */
const FEW_STEPS = 60;

export const DYNAMIC_ONLY: Quantity[] = ['velocity', 'acceleration', 'absolute-acceleration', 'damper-force'];

export interface ProbeChoice {
  probe: WritableComputedRef<Probe>;
  places: ComputedRef<Places>;
  /** The node or element that it is at. */
  item: ComputedRef<Item | undefined>;
  /** Moves it to another, keeping the quantity and the dof where that has them. */
  pick(item: Item): void;
}

/** The quantity and the place that are plotted. At first they are a history's first output, or a push's base shear. */
export function useProbe(run: () => SteppedRun): ProbeChoice {
  const viewing = useViewing();
  const places = computed(() => placesOf(run().inputs.model));
  const probe = computed<Probe>({
    get() {
      const [analysis, chosen] = [analysisOf(run()), viewing.probe];
      const isPush = analysis.type === 'pushover';
      if (chosen && hasProbe(chosen, places.value) && !(isPush && DYNAMIC_ONLY.includes(chosen.quantity)))
        return chosen;
      const first = isPush ? undefined : askedOutputs(run()).at(0);
      return first ? bareProbe(first) : { quantity: 'base-shear', direction: isPush ? analysis.direction : 'x' };
    },
    set: (chosen) => (viewing.probe = chosen),
  });
  const item = computed<Item | undefined>(() => {
    if ('node' in probe.value) return { kind: 'node', id: probe.value.node };
    return 'element' in probe.value ? { kind: 'element', id: probe.value.element } : undefined;
  });

  function pick({ kind, id }: Item): void {
    const now = probe.value;
    const at = (quantity?: string): Probe | undefined =>
      probeAt(quantity as Quantity, id, places.value, 'dof' in now ? now.dof : undefined);
    const own = kind === 'node' ? (['displacement'] as const) : places.value.elements.get(id)!.quantities;
    const drawn = own.find((quantity) => viewing.showing && quantity.startsWith(viewing.showing));
    probe.value = (kind in now ? at(now.quantity) : undefined) ?? at(drawn ?? own[0])!;
  }
  return { probe, places, item, pick };
}

/** One run's part of a chart, and the factor that brings it to the units of the run in view. */
export interface ProbeLine {
  runId: string;
  probe: Probe;
  name: string;
  factor: number;
  dashed: boolean;
}

export function probeLines(run: SteppedRun, probe: Probe, other?: SteppedRun): ProbeLine[] {
  const overlaid = other && counterpart(probe, run, other);
  const lineOf = (of: SteppedRun, at: Probe): ProbeLine => ({
    runId: of.id,
    probe: at,
    name: (other ? `${of.label}: ` : '') + placeTitle(at, placesOf(of.inputs.model)),
    factor: conversion(probeDimension(probe, run.inputs.model), of.inputs.units, run.inputs.units),
    dashed: of !== run,
  });
  return [lineOf(run, probe), ...(overlaid ? [lineOf(other, overlaid)] : [])];
}

export function probeAxis({ inputs: { model, units } }: SteppedRun, probe: Probe): ChartAxis {
  return {
    title: quantityTitle(probe.quantity, placesOf(model)),
    unit: unitLabel(probeDimension(probe, model), units),
  };
}

/** Against time, or in a pushover against the control displacement. */
export async function probeChart(run: SteppedRun, probe: Probe, other?: SteppedRun): Promise<ChartContent> {
  const yAxis = probeAxis(run, probe);
  const series = probeLines(run, probe, other).map(async ({ name, factor, dashed, ...asked }) => {
    const { dt, values } = await call('result.history', asked);
    const y = scaled(values, factor);
    // A push in the negative direction runs from right to left, and a chart's samples ascend.
    const points = dt < 0 ? { x: y.map((_, step) => step * dt).reverse(), y: y.toReversed() } : { x: { step: dt }, y };
    return { name, ...points, draw: y.length <= FEW_STEPS ? 'both' : 'line', dashed, peak: true } as const;
  });
  return {
    label: `${yAxis.title} history`,
    xAxis: isHistory(run)
      ? TIME_AXIS
      : { title: `Displacement of ${controlPlace(run)}`, unit: run.inputs.units.length },
    yAxis,
    series: await Promise.all(series),
  };
}
