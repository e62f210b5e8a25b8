export const PROJECT_EXTENSION = '.duhamel';

/** What can be exported, by extension. */
export const EXPORT_FORMATS = {
  csv: 'CSV table',
  at2: 'PEER AT2 record',
  txt: 'Column of numbers',
  png: 'PNG picture',
  svg: 'SVG drawing',
  pdf: 'PDF report',
  html: 'HTML report',
  docx: 'Word report',
  xlsx: 'Excel workbook',
  zip: 'CSV files in a zip archive',
  py: 'OpenSeesPy script',
  vtu: 'VTK mesh with results',
  pvd: 'ParaView series',
} as const;

export const REPORT_FORMATS = ['pdf', 'html', 'docx', 'xlsx'] as const;
/** For other programs to read. */
export const DATA_FORMATS = ['py', 'vtu', 'pvd', 'zip'] as const;

export type DataFormat = (typeof DATA_FORMATS)[number];
export type ReportFormat = (typeof REPORT_FORMATS)[number];
export type ExportFormat = keyof typeof EXPORT_FORMATS;
export type FilePurpose = 'open-project' | 'save-project' | 'open-record' | 'open-folder' | `export-${ExportFormat}`;

interface Chooser {
  title: string;
  action: string;
  saves: boolean;
  extension?: string;
  /** What a file with that extension is called. */
  kind?: string;
}

const projects = { extension: PROJECT_EXTENSION, kind: 'Duhamel project' };
const exporters = Object.entries(EXPORT_FORMATS).map(([format, kind]) => [
  `export-${format}`,
  { title: `Export: ${kind}`, action: 'Export', saves: true, extension: `.${format}`, kind },
]);

/** How each host's file chooser presents itself. Records come with any extension, so they have no filter. */
export const FILE_PURPOSES: Record<FilePurpose, Chooser> = {
  'open-project': { title: 'Open project', action: 'Open', saves: false, ...projects },
  'save-project': { title: 'Save project', action: 'Save', saves: true, ...projects },
  'open-record': { title: 'Import record', action: 'Import', saves: false },
  'open-folder': { title: 'Import a folder of records', action: 'Import folder', saves: false },
  ...Object.fromEntries(exporters),
};

export function withExtension(name: string, extension = ''): string {
  return name.toLowerCase().endsWith(extension) ? name : name + extension;
}

/** A name to offer in a save dialog, without the characters that some file system forbids. */
export function suggestedFileName(name: string | undefined, purpose: FilePurpose): string {
  const allowed = name?.replace(/[\\/:*?"<>|\s]+/g, ' ').trim();
  return withExtension(allowed || 'Untitled', FILE_PURPOSES[purpose].extension);
}

export function windowTitle(title: string, unsaved: boolean): string {
  return title && title !== 'Duhamel' ? `${unsaved ? '• ' : ''}${title} – Duhamel` : 'Duhamel';
}
