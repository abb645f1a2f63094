export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time of each task. They take turns, so that a busy moment slows them all alike. */
export function interleavedMs(rounds, tasks) {
  const times = tasks.map(() => []);
  for (let round = 0; round < rounds; round++) {
    tasks.forEach((task, index) => {
      const startMs = performance.now();
      task();
      times[index].push(performance.now() - startMs);
    });
  }
  return times.map(median);
}
