import type { ReportSection } from '@shared/project/report';
import { facts, numbered, printable, type Block, type Report } from './document';
import type { Evidence } from './evidence';
import { analysesSection } from './sections/analyses';
import { modelSection } from './sections/model';
import { motionsSection } from './sections/motions';
import { summarySection } from './sections/summary';

const SECTIONS: Record<ReportSection, (evidence: Evidence) => Block[]> = {
  summary: summarySection,
  model: modelSection,
  motions: motionsSection,
  analyses: analysesSection,
};
const SIGNATURE_LINE = '_'.repeat(28);
const SHORT_HASH = 16;

/** In the local time zone, as 2026-01-31. */
const today = (): string => new Date().toLocaleDateString('en-CA');

export function composeReport(evidence: Evidence): Report {
  const { project, title, version, hash } = evidence;
  const {
    reference,
    author = '',
    checker = '',
    date,
    paper = 'A4',
    omit = [],
    omitAnalyses = [],
  } = project.report ?? {};
  const sections = (Object.keys(SECTIONS) as ReportSection[]).filter((section) => !omit.includes(section));
  const omitted = omitAnalyses.filter((id) => project.analyses?.some((analysis) => analysis.id === id));
  return {
    title: printable(title),
    description: printable(project.description ?? ''),
    titleBlock: facts([
      ['Reference', reference],
      ['Date', date || today()],
      ['Author', author || '–'],
      ['Signed', SIGNATURE_LINE],
      ['Checker', checker || '–'],
      ['Signed', SIGNATURE_LINE],
      ['Program', `Duhamel ${version}`],
      ['Hash of the inputs', hash],
      ['Analyses left out', omitted.map((id) => `"${id}"`).join(', ')],
    ]),
    footer: `Duhamel ${version}  ·  Inputs ${hash.slice(0, SHORT_HASH)}`,
    paper,
    blocks: numbered(sections.flatMap((section) => SECTIONS[section](evidence))),
  };
}
