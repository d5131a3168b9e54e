/** The median of some samples, and their interquartile range as a share of it. */
export function summarize(samples: number[]): { median: number; spread: number } {
  const sorted = [...samples].sort((a, b) => a - b);
  const at = (share: number): number => sorted[Math.round((sorted.length - 1) * share)];
  return { median: at(0.5), spread: (at(0.75) - at(0.25)) / at(0.5) };
}

export function printTable(title: string, rows: string[][]): void {
  const lines = rows.map((row) => `| ${row.join(' | ')} |`);
  lines.splice(1, 0, `|${' --- |'.repeat(rows[0].length)}`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

/** Runs every task once a round, starting from a different one each time. The first rounds only warm up. */
export async function interleave<Sample>(
  tasks: Record<string, () => Promise<Sample> | Sample>,
  rounds: number,
): Promise<Record<string, Sample[]>> {
  const names = Object.keys(tasks);
  const samples = Object.fromEntries(names.map((name) => [name, [] as Sample[]]));
  for (let round = -Math.ceil(rounds / 4); round < rounds; round += 1) {
    for (let turn = 0; turn < names.length; turn += 1) {
      const name = names.at((round + turn) % names.length)!;
      const time = await tasks[name]();
      if (round >= 0) samples[name].push(time);
    }
  }
  return samples;
}

/**
 * "12.3 ms ±4% (1.08×)", where ± is half the interquartile range. The ratio is the median of each round's,
 * so that a machine whose speed drifts does not skew it.
 */
export function formatTime(samples: number[] | undefined, baseline?: number[]): string {
  if (!samples) return '';
  const { median, spread } = summarize(samples);
  const ratios = baseline && baseline !== samples && samples.map((time, round) => time / baseline[round]);
  const ratio = ratios ? ` (${summarize(ratios).median.toFixed(2)}×)` : '';
  return `${median.toFixed(median < 10 ? 2 : 1)} ms ±${Math.round(spread * 50)}%${ratio}`;
}
