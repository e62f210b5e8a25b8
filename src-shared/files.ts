import type { FilePurpose } from './ipc';

export const PROJECT_EXTENSION = '.duhamel';

/** How each host's file chooser presents itself. Records come with any extension, so they have no filter. */
export const FILE_PURPOSES: Record<FilePurpose, { title: string; action: string; saves: boolean; extension?: string }> =
  {
    'open-project': { title: 'Open project', action: 'Open', saves: false, extension: PROJECT_EXTENSION },
    'save-project': { title: 'Save project', action: 'Save', saves: true, extension: PROJECT_EXTENSION },
    'open-record': { title: 'Import record', action: 'Import', saves: false },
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
