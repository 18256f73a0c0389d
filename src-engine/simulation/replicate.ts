const TASK_MILLISECONDS = 150;
const REPORT_MILLISECONDS = 250;
const GROWTH_BETWEEN_LOOKS = 1.25;

/** A run of independent replications, numbered from `first`. Replication i must depend on the seed and i alone. */
export interface Replications<Tally> {
  /** How many tasks to keep going: `workers.count`. */
  parallel: number;
  /** By `Date.now()`. No task starts after it, but for the first. */
  deadline: number;
  /** Where to carry on from; 0 unless given. */
  first?: number;
  /** Stop once this many have been added, counting from 0. */
  limit?: number;
  /** One task. It may return fewer tallies than asked for if the deadline passes, which ends the run. */
  run(first: number, count: number): Promise<Tally[]>;
  /** Called in order of index, whichever task ends first. */
  add(tally: Tally): void;
  /** Asked after each `add`, with the number added so far. */
  isDone(count: number): boolean;
  /** Called a few times a second. */
  report(count: number): void;
}

export interface Replicated {
  count: number;
  stoppedBy: 'done' | 'limit' | 'deadline';
}

/**
 * Hands out replications until the caller has enough. The clock decides how many go into a task, but never which are
 * added or in what order, so the result doesn't depend on the workers unless the deadline cuts it short.
 */
export async function replicate<Tally>(job: Replications<Tally>): Promise<Replicated> {
  const { parallel, deadline, first = 0, limit = Infinity } = job;
  const tasks: { size: number; tallies: Promise<Tally[]> }[] = [];
  let [count, next, running, size] = [first, first, 0, 1];
  let reported = Date.now();
  let stopped = false;

  // A worker that ends out of turn gets its next task at once, up to a few ahead of the slowest.
  function handOut(): void {
    while (!stopped && running < parallel && tasks.length < 4 * parallel && next < limit) {
      if (next > first && Date.now() >= deadline) return;
      const taskSize = Math.min(size, Math.ceil((limit - next) / parallel));
      const started = Date.now();
      const tallies = job.run(next, taskSize);
      const isFirstInLine = () => tasks[0]?.tallies === tallies;
      tasks.push({ size: taskSize, tallies });
      next += taskSize;
      running++;
      tallies.then(
        () => {
          running--;
          const fitting = Math.floor((taskSize * TASK_MILLISECONDS) / (Date.now() - started + 1));
          size = Math.max(1, Math.min(2 * taskSize, fitting));
          if (!isFirstInLine()) handOut();
        },
        // The failure is thrown when this task's turn comes.
        () => (stopped = true),
      );
    }
  }

  try {
    for (handOut(); tasks.length > 0; handOut()) {
      const tallies = await tasks[0].tallies;
      for (const tally of tallies) {
        job.add(tally);
        if (job.isDone(++count)) return { count, stoppedBy: 'done' };
      }
      if (tallies.length < tasks[0].size) break;
      tasks.shift();
      if (Date.now() - reported >= REPORT_MILLISECONDS) {
        reported = Date.now();
        job.report(count);
      }
    }
    return { count, stoppedBy: count >= limit ? 'limit' : 'deadline' };
  } finally {
    stopped = true;
  }
}

/** Whether to look at the result after `count` replications: at `least`, and each time the run has grown by a quarter. */
export function isLook(count: number, least: number): boolean {
  let look = least;
  while (look < count) look = Math.ceil(look * GROWTH_BETWEEN_LOOKS);
  return look === count;
}
