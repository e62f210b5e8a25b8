import type { FilePurpose } from '@shared/files';

const isForRecords = (purpose: FilePurpose): boolean => purpose === 'open-record' || purpose === 'open-folder';

/** Where a chooser opens. Records have a folder of their own, so that no report is offered a place in their library. */
export class LastFolders {
  private records?: string;
  private work?: string;

  for(purpose: FilePurpose): string | undefined {
    return isForRecords(purpose) ? (this.records ?? this.work) : this.work;
  }

  remember(purpose: FilePurpose, folder: string): void {
    if (isForRecords(purpose)) this.records = folder;
    else this.work = folder;
  }
}
