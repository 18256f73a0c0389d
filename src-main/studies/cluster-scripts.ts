/** The files that run a study in `shards` shares, by name. No text of the user's goes into them. */
export function clusterScripts(shards: number): Record<string, string> {
  const slurm = `#!/bin/sh
#SBATCH --job-name=headroom-study
#SBATCH --array=1-${shards}
#SBATCH --cpus-per-task=1
#SBATCH --output=slurm-%a.log
# Submit from this folder: sbatch slurm.sh. A task that is stopped and run again goes on where it left off.
exec "\${HEADROOM:-headroom}" sweep study.json --shard "$SLURM_ARRAY_TASK_ID/${shards}" \\
  --workers "\${SLURM_CPUS_PER_TASK:-1}" --out "shard-$SLURM_ARRAY_TASK_ID.jsonl"
`;
  const parallel = `#!/bin/sh
# Arguments go to GNU parallel: sh parallel.sh --jobs 4
cd "$(dirname "$0")" || exit
seq ${shards} | parallel --quote "$@" "\${HEADROOM:-headroom}" sweep study.json --shard {}/${shards} --workers 1 --out shard-{}.jsonl
`;
  const readme = `A Headroom study, in ${shards} shares. Copy this folder to the machine or cluster, and from inside it:

  sbatch slurm.sh       with Slurm (add your site's --partition, --account and --time), or
  sh parallel.sh        with GNU parallel

Both call "headroom": put it on the PATH, or set HEADROOM to its path. Use the same version everywhere.
Each share writes one shard file. When all have ended, gather them into a project, new or existing:

  headroom merge shard-*.jsonl --into results.headroom
`;
  return { 'slurm.sh': slurm, 'parallel.sh': parallel, 'README.txt': readme };
}
