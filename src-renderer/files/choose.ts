import { shallowRef } from 'vue';
import type { FilePurpose } from '@shared/files';
import { bridge, call, host } from '../ipc/client';

export interface FileQuestion {
  purpose: FilePurpose;
  suggestedName?: string;
  answer(file: string | null): void;
  /** Present when several files may be chosen. */
  answerAll?(files: string[]): void;
}

/** What `<FileChooser />` is asking, in a browser. */
export const question = shallowRef<FileQuestion | null>(null);

/** The path that the user chose, which the services then accept; null when they cancel. */
export function chooseFile(purpose: FilePurpose, suggestedName?: string): Promise<string | null> {
  if (host === 'electron') return call('files.dialog', { purpose, suggestedName });
  question.value?.answer(null);
  return new Promise((resolve) => {
    const answer = (file: string | null): void => {
      question.value = null;
      resolve(file);
    };
    question.value = { purpose, suggestedName, answer };
  });
}

/** As `chooseFile`, for several files to open. In a browser, the answer may also be a folder. */
export function chooseFiles(purpose: FilePurpose): Promise<string[]> {
  if (host === 'electron') return call('files.several', { purpose });
  question.value?.answer(null);
  return new Promise((resolve) => {
    const answerAll = (files: string[]): void => {
      question.value = null;
      resolve(files);
    };
    question.value = { purpose, answer: (file) => answerAll(file === null ? [] : [file]), answerAll };
  });
}

/** Null in a browser: there, send the file's bytes to `project.read` or `record.read`. */
export function droppedFilePath(file: File): Promise<string | null> {
  return bridge.droppedFilePath(file);
}
