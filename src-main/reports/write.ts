import type { ReportFormat } from '@shared/files';
import type { Table } from '@shared/tables';
import { composeReport } from './compose';
import { dataTables, summaryTable } from './data';
import type { Evidence } from './evidence';

export interface WrittenReport {
  content: string | Uint8Array;
  warnings: string[];
}

const MOST_LETTERS_NAMED = 12;

function sheetsOf({ project, runs, title, version, hash }: Evidence): Table[][] {
  const { author, checker, date, reference } = project.report ?? {};
  const about = Object.entries({
    Project: title,
    Reference: reference,
    Author: author,
    Checker: checker,
    Date: date,
    Program: `Duhamel ${version}`,
    'Hash of the inputs': hash,
  });
  return [
    [summaryTable(project, runs)],
    ...runs.flatMap((run) => dataTables(project, run)).map((each) => [each]),
    [{ label: 'About', columns: [{ title: 'Item' }, { title: 'Value' }], rows: about.filter(([, value]) => value) }],
  ];
}

/** Each writer is loaded when it is asked for, since their libraries are large. */
export async function writeReport(evidence: Evidence, format: ReportFormat | 'preview'): Promise<WrittenReport> {
  if (format === 'xlsx')
    return { content: await (await import('./writers/xlsx')).writeXlsx(sheetsOf(evidence)), warnings: [] };
  const report = composeReport(evidence);
  if (format === 'docx') return { content: await (await import('./writers/docx')).writeDocx(report), warnings: [] };
  if (format !== 'pdf')
    return { content: (await import('./writers/html')).writeHtml(report, format === 'preview'), warnings: [] };
  const { missingLetters, writePdf } = await import('./writers/pdf');
  const missing = missingLetters(report).slice(0, MOST_LETTERS_NAMED);
  const warning = `The PDF's font lacks ${missing.join(' ')}, which show as boxes. The HTML and DOCX reports can show them.`;
  return { content: await writePdf(report), warnings: missing.length > 0 ? [warning] : [] };
}
