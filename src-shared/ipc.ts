import { z } from 'zod';
import type { Command } from './commands';
import { DATA_FORMATS, FILE_PURPOSES, REPORT_FORMATS, type FilePurpose } from './files';
import type { Comparison, HandCalculation, MethodsFindings } from './lab';
import { frameChoiceSchema, type Envelope, type Frames } from './frames';
import type {
  Accelerogram,
  Detected,
  ElasticSpectrum,
  FourierSpectrum,
  InelasticSpectrum,
  Kinematics,
  Measures,
  RecordLocation,
  RotatedSpectrum,
  SampledSignal,
  Series,
  SuiteAssessment,
} from './motions';
import type { Problem } from './problems';
import { lawSchema } from './project/laws';
import { methodSchema } from './project/methods';
import { probeSchema } from './project/outputs';
import { sentProjectSchema } from './project/packing';
import { projectSchema, unitsSchema, type Project } from './project/project';
import { recordOptionsSchema } from './project/record-options';
import { signalSchema } from './project/signals';
import { suiteSchema } from './project/targets';
import type { AnalysisResult, EnergyHistory, ModelPreview, NodalField, ResultFields, RunProgress } from './results';
import type { Table } from './tables';

export interface OpenedProject {
  project: Project;
  /** Null for an example, which has no file of the user's yet. */
  file: string | null;
  /** Of the file's content, by which a change on disk is noticed. */
  stamp?: string;
}

/** What a window that has gone left unsaved. */
export interface UnsavedWork {
  id: string;
  title: string;
  file: string | null;
  /** Of its last change, in milliseconds since 1970. */
  time: number;
}

export interface ExampleEntry {
  name: string;
  title: string;
  description: string;
}

export interface RecentFile {
  file: string;
  title: string;
}

export interface Inspection {
  problems: Problem[];
  /** Null when the model has problems or is too large to solve at every edit. */
  preview: ModelPreview | null;
}

export type RecordReading = { detected: Detected } & (
  | { status: 'read'; record: Accelerogram; measures: Measures[] }
  | { status: 'needs'; needs: ('unit' | 'dt')[]; message: string }
  | { status: 'refused'; message: string }
);

/** A file that may hold a record, or why it could not be unpacked. */
export interface ListedRecord {
  name: string;
  source?: RecordLocation;
  problem?: string;
}

export interface FolderListing {
  folder: string;
  /** Null at the root. */
  parent: string | null;
  /** Folders first, then the files that suit the purpose. */
  entries: { name: string; path: string; isFolder: boolean }[];
  /** Folders to jump to, such as the user's home. */
  places: { name: string; path: string }[];
}

/** What a name typed into the browser's file chooser turns out to be. */
export interface ChosenPath {
  path: string;
  kind: 'folder' | 'file' | 'new-file';
}

export interface Channel<Request extends z.ZodType, Response> {
  request: Request;
  /** Never set: it only carries the type. */
  response?: Response;
}

function answers<Response>(): <Request extends z.ZodType>(request: Request) => Channel<Request, Response> {
  return (request) => ({ request });
}

const nothing = z.strictObject({});
/** The project's own file, which its relative paths start from; null before the first save. */
const file = z.string().nullable();
const stamp = z.string().optional();
const work = z.strictObject({ id: z.uuid().lowercase() });
const runId = z.string();
/** Names a long request, which then reports its progress and can be cancelled. */
const jobId = z.string();
const analysisRequest = z.strictObject({ project: sentProjectSchema, file, analysis: z.string() });
const reportRequest = z.strictObject({ jobId, project: sentProjectSchema, file });
const methods = z.array(methodSchema).max(20);
const librarySchema = projectSchema.pick({ signals: true, spectra: true });
/** `library` holds what the signal's processing names. */
const signalRequest = z.strictObject({
  signal: signalSchema,
  units: unitsSchema,
  file,
  library: librarySchema.optional(),
});
const [periods, optionalNumber] = [z.array(z.number()).max(10_000), z.number().optional()];

const recordLocation = z.union([
  z.strictObject({ file: z.string(), member: z.string().optional() }),
  z.strictObject({ name: z.string(), bytes: z.custom<Uint8Array>((bytes) => bytes instanceof Uint8Array) }),
]);

const filePurposeSchema = z.literal(Object.keys(FILE_PURPOSES) as FilePurpose[]);

/** Every request that the renderer can make. The preload bridge, the services and the client all derive from this. */
export const channels = {
  'app.start': answers<{ version: string; host: 'electron' | 'web'; opened: OpenedProject | null }>()(nothing),
  /** Lets the host title its window and ask before closing over unsaved work. */
  'app.document': answers<null>()(z.strictObject({ title: z.string(), file, unsaved: z.boolean() })),

  /** Electron only: the native dialog. Null when it is cancelled. */
  'files.dialog': answers<string | null>()(
    z.strictObject({ purpose: filePurposeSchema, suggestedName: z.string().optional() }),
  ),
  /** Electron only: the same for several files to open. Empty when it is cancelled. */
  'files.several': answers<string[]>()(z.strictObject({ purpose: filePurposeSchema })),
  /** Web host only, for the chooser in the page. Without a folder, it lists the one last used. */
  'files.list': answers<FolderListing>()(z.strictObject({ purpose: filePurposeSchema, folder: z.string().optional() })),
  'files.choose': answers<ChosenPath>()(
    z.strictObject({ purpose: filePurposeSchema, folder: z.string(), name: z.string() }),
  ),
  /** Replaces a file that the user chose to export to, in one step. */
  'export.write': answers<null>()(
    z.strictObject({ file: z.string(), content: z.union([z.string(), z.instanceof(Uint8Array)]) }),
  ),

  'examples.list': answers<ExampleEntry[]>()(nothing),
  'examples.open': answers<OpenedProject>()(z.strictObject({ name: z.string() })),

  'project.recent': answers<RecentFile[]>()(nothing),
  'project.open': answers<OpenedProject>()(z.strictObject({ file: z.string() })),
  /** Opens a project that was dropped on a browser, which tells a page the bytes of a file but not its path. */
  'project.read': answers<OpenedProject>()(z.strictObject({ name: z.string(), bytes: z.instanceof(Uint8Array) })),
  /**
   * Returns the project as saved: when it moves away from `previousFile`, the paths of its records are rebased.
   * With a `stamp`, it refuses to replace a file that has another.
   */
  'project.save': answers<OpenedProject>()(
    z.strictObject({ project: sentProjectSchema, file: z.string(), previousFile: file, stamp }),
  ),
  /** Null when the file is gone. */
  'project.stamp': answers<string | null>()(z.strictObject({ file: z.string() })),
  'project.inspect': answers<Inspection>()(z.strictObject({ project: sentProjectSchema, file })),

  /** Keeps a copy of unsaved work in the settings folder. The renderer names it. */
  'recovery.keep': answers<null>()(work.extend({ title: z.string(), project: sentProjectSchema, file, stamp })),
  /** The copies that no running window holds. */
  'recovery.list': answers<UnsavedWork[]>()(nothing),
  'recovery.restore': answers<OpenedProject>()(work),
  'recovery.discard': answers<null>()(work),

  /** The record at the project's path `from` has been found at `to`. Gives those of `paths` that moved with it. */
  'record.relocate': answers<{ path: string; moved: string }[]>()(
    z.strictObject({ paths: z.array(z.string()), file, from: z.string(), to: z.string() }),
  ),
  /** The files in a folder or a zip archive, which may then be read. Any other file is listed by itself. */
  'record.list': answers<ListedRecord[]>()(z.strictObject({ source: recordLocation })),
  'record.read': answers<RecordReading>()(recordOptionsSchema.extend({ source: recordLocation })),
  /** The measures, in SI units, and the kinematics treat the signal as an acceleration. */
  'signal.sample': answers<{ signal: SampledSignal; measures: Measures; kinematics: Kinematics; drift: string[] }>()(
    signalRequest,
  ),
  'signal.spectra': answers<ElasticSpectrum[]>()(
    signalRequest.extend({ dampings: z.array(z.number()).max(100), periods }),
  ),
  /** With a `bandwidth`, smoothed by Konno and Ohmachi's window. */
  'signal.fourier': answers<FourierSpectrum>()(signalRequest.extend({ bandwidth: optionalNumber })),
  /** `other` is the id, in the library, of the component at right angles. */
  'signal.rotated': answers<RotatedSpectrum>()(
    signalRequest.extend({ other: z.string(), damping: z.number(), periods }),
  ),
  'signal.inelastic': answers<InelasticSpectrum>()(
    signalRequest.extend({
      periods,
      damping: z.number(),
      hardening: optionalNumber,
      ductility: optionalNumber,
      reduction: optionalNumber,
    }),
  ),
  'suite.assess': answers<SuiteAssessment>()(
    z.strictObject({ suite: suiteSchema, library: librarySchema, units: unitsSchema, file }),
  ),

  /** The force of a law at each of a series of deformations. */
  'law.trace': answers<Float64Array>()(
    z.strictObject({ law: lawSchema, deformations: z.array(z.number()).max(100_000) }),
  ),

  'lab.methods': answers<MethodsFindings>()(z.strictObject({ methods, ratio: z.number() })),
  'lab.compare': answers<Comparison>()(analysisRequest.extend({ jobId, methods })),
  /** By the analysis's own method and step, unless others are given. */
  'lab.steps': answers<HandCalculation>()(
    analysisRequest.extend({ method: methodSchema.optional(), dt: optionalNumber, steps: z.int().min(1).max(2000) }),
  ),
  'lab.matrices': answers<Table[]>()(z.strictObject({ project: sentProjectSchema })),
  /** The report as HTML. */
  'report.preview': answers<string>()(reportRequest),
  /** Gives its warnings. */
  'report.export': answers<string[]>()(reportRequest.extend({ format: z.enum(REPORT_FORMATS), target: z.string() })),
  /** Gives its notes on what was left out or approximated. */
  'report.exportData': answers<string[]>()(reportRequest.extend({ format: z.enum(DATA_FORMATS), target: z.string() })),
  'job.cancel': answers<null>()(z.strictObject({ jobId })),

  /** The renderer names the run, so that no event can arrive before it knows the name. */
  'run.start': answers<null>()(analysisRequest.extend({ runId })),
  'run.cancel': answers<null>()(z.strictObject({ runId })),
  'result.release': answers<null>()(z.strictObject({ runId })),
  /** Any probe, whether or not it is among the project's outputs, at each step of a time history or a pushover. */
  'result.history': answers<Series>()(z.strictObject({ runId, probe: probeSchema })),
  /** Every node and element. `at` is for a time history, which is run again for it; the default is its peaks. */
  'result.fields': answers<ResultFields>()(
    z.strictObject({ runId, at: z.union([z.number(), z.enum(['peak', 'lowest', 'highest'])]).optional() }),
  ),
  /** Thinned to a budget of bytes. A request cancels an unanswered one of its kind: with a window, or without. */
  'result.frames': answers<Frames>()(frameChoiceSchema.extend({ runId })),
  /** Of a time history, a pushover or a response spectrum. */
  'result.envelope': answers<Envelope>()(z.strictObject({ runId })),
  'result.fourier': answers<FourierSpectrum>()(z.strictObject({ runId, probe: probeSchema })),
  /** Of the absolute acceleration at the probe's node, whatever its own quantity. */
  'result.floorSpectra': answers<ElasticSpectrum[]>()(
    z.strictObject({ runId, probe: probeSchema, dampings: z.array(z.number()).max(8) }),
  ),
  'result.energy': answers<EnergyHistory>()(z.strictObject({ runId })),
  /** `mode` counts from 1. */
  'result.shape': answers<NodalField>()(z.strictObject({ runId, mode: z.int() })),
};

/** Everything that main tells the renderer unasked. */
export interface Events {
  /** From Electron's native menu. Choosing Save when closing over unsaved work sends `save` too. */
  'menu.command': { command: Command };
  /** A project that the system has handed to the running program. */
  'app.open': { file: string };
  'job.progress': { jobId: string } & RunProgress;
  'run.progress': { runId: string } & RunProgress;
  /** Once for every started run. One that was cancelled or crashed has a failed result with that problem. */
  'run.finished': { runId: string; result: AnalysisResult };
}

export type ChannelName = keyof typeof channels;
export type RequestOf<Name extends ChannelName> = z.infer<(typeof channels)[Name]['request']>;
export type ResponseOf<Name extends ChannelName> = Required<(typeof channels)[Name]>['response'];
export type EventName = keyof Events;

/** Failures cross as values, because a thrown error loses its fields in Electron's IPC. */
export type Reply<Value> = { ok: true; value: Value } | { ok: false; problems: Problem[] };

export type Emit = <Name extends EventName>(event: Name, payload: Events[Name]) => void;

/** The renderer's way to main. Electron's preload script offers one as `window.duhamel`; a browser makes its own. */
export interface Bridge {
  invoke<Name extends ChannelName>(channel: Name, request: RequestOf<Name>): Promise<Reply<ResponseOf<Name>>>;
  listen(listener: Emit): void;
  /** Null where paths are hidden from the page. The file then counts as chosen by the user. */
  droppedFilePath(file: File): Promise<string | null>;
}

/** What crosses the web host's socket. */
export type SocketRequest = { id: number; channel: string; request: unknown };
export type SocketMessage = { id: number; reply: Reply<unknown> } | { event: EventName; payload: Events[EventName] };
