interface SlurmJob {
  /** The command that starts Duhamel. */
  program: string[];
  project: string;
  study: string;
  folder: string;
  shards: number;
  cpus: number;
}

/** Between single quotes the shell reads nothing as code. */
const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** One script that submits itself twice: as an array of shards, and as the merge that waits for them. */
export function slurmScript({ program, project, study, folder, shards, cpus }: SlurmJob): string {
  return `#!/bin/bash
# Runs a Duhamel study on Slurm. Start it on a login node, with any options for sbatch: ./SCRIPT --partition=short
# Every node must see these paths. Started again, it runs only what is missing.
set -euo pipefail
duhamel=(${program.map(quoted).join(' ')})
project=${quoted(project)}
study=${quoted(study)}
folder=${quoted(folder)}
shards=${shards}
cpus=${cpus}

case "\${1:-}" in
  shard)
    exec "\${duhamel[@]}" study shard "$project" "$SLURM_ARRAY_TASK_ID/$shards" --only="$study" --folder="$folder" --jobs="$cpus"
    ;;
  merge)
    "\${duhamel[@]}" study merge "$project" --only="$study" --folder="$folder" --json > "$folder/result.part"
    mv "$folder/result.part" "$folder/result.json"
    ;;
  *)
    mkdir -p "$folder"
    rm -f "$folder/result.json"
    array=$(sbatch --parsable --job-name=duhamel-shard --array="1-$shards" --cpus-per-task="$cpus" --chdir="$folder" "$@" "$0" shard)
    merge=$(sbatch --parsable --job-name=duhamel-merge --dependency="afterany:\${array%%;*}" --chdir="$folder" "$@" "$0" merge)
    echo "Submitted the shards as job $array and the merge as job $merge, which writes $folder/result.json."
    ;;
esac
`;
}
