import { DATA_FORMATS, type DataFormat, type ReportFormat } from '@shared/files';
import type { Project } from '@shared/project/project';
import { basename } from 'pathe';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { chooseFile } from '../files/choose';
import { call } from '../ipc/client';
import { createJob } from '../ipc/job';
import { useDrafts } from '../project/drafts';
import { useProject } from '../project/store';
import { documentTitle } from '../shell/documents';
import { notify } from '../shell/notices';
import { commitFields } from '../ui/pending-edits';

const isData = (format: string): format is DataFormat => DATA_FORMATS.some((known) => known === format);

export const useReport = defineStore('report', () => {
  const store = useProject();
  const drafts = useDrafts();
  const job = createJob();
  const isExporting = ref(false);
  const previewed = shallowRef<{ html: string; project: Project }>();

  /** A field that shows unreadable text still holds its old value, which the user does not mean to report. */
  async function isReady(): Promise<boolean> {
    await commitFields();
    job.problems = drafts.problems;
    return job.problems.length === 0;
  }

  async function preview(): Promise<void> {
    if (!(await isReady())) return;
    const { project, file } = store;
    const html = await job.start((jobId) => call('report.preview', { jobId, project, file }));
    if (html) previewed.value = { html, project };
  }

  async function exportAs(format: ReportFormat | DataFormat): Promise<void> {
    const target = (await isReady()) && (await chooseFile(`export-${format}`, documentTitle()));
    if (!target) return;
    const { project, file } = store;
    isExporting.value = true;
    const warnings = await job.start((jobId) =>
      isData(format)
        ? call('report.exportData', { jobId, project, file, format, target })
        : call('report.export', { jobId, project, file, format, target }),
    );
    isExporting.value = false;
    if (warnings)
      notify([`Exported "${basename(target)}".`, ...warnings].join('\n'), {
        kind: warnings.length > 0 ? 'warning' : 'success',
      });
    else if (job.problems.length > 0)
      notify(`"${basename(target)}" was not written. ${job.problems[0].message}`, { kind: 'error' });
    // An export takes the place of a preview that was under way.
    if (warnings && previewed.value?.project !== store.project) await preview();
  }

  watch(
    () => store.generation,
    () => {
      job.cancel();
      job.problems = [];
      previewed.value = undefined;
    },
  );

  return {
    job,
    isExporting,
    /** Undefined once the project has changed, so that an outdated report is never on show. */
    html: computed(() => (previewed.value?.project === store.project ? previewed.value.html : undefined)),
    preview,
    exportAs,
  };
});
