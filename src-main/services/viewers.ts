import type { RunContext } from '@main/engine/analyses/context';
import { recordEnvelope, spectrumEnvelope } from '@main/engine/analyses/replay/envelope';
import { recordFrames } from '@main/engine/analyses/replay/frames';
import { fourierSpectrum } from '@main/engine/signals/fourier';
import { elasticSpectra } from '@main/engine/signals/spectra';
import type { EnvelopeRequest, FramesRequest, RunInputs } from '@main/jobs/result-store';
import { FLOOR_PERIODS, type Envelope, type Frames } from '@shared/frames';
import type { ElasticSpectrum, FourierSpectrum, Series } from '@shared/motions';

const quietly = ({ project, signals }: RunInputs): RunContext => ({ project, signals, warnings: [], onProgress() {} });

/** What the viewers ask of a finished run. */
export const viewerTasks = {
  frames: (request: FramesRequest): Frames =>
    recordFrames(request.analysis, quietly(request), request.extent, request.choice),
  envelope: (request: EnvelopeRequest): Envelope =>
    request.analysis.type === 'response-spectrum'
      ? spectrumEnvelope(request.analysis, quietly(request))
      : recordEnvelope(request.analysis, quietly(request), request.extent!),
  fourier: (history: Series): FourierSpectrum => fourierSpectrum(history),
  floorSpectra: ({ motion, dampings }: { motion: Series; dampings: number[] }): ElasticSpectrum[] =>
    elasticSpectra(motion, dampings, FLOOR_PERIODS),
};
