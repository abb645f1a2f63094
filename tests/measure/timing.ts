export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median, with the quartiles of many values or the ends of a few. */
export function spread(values) {
  const ordered = values.toSorted((a, b) => a - b);
  const edge = values.length > 7 ? values.length >> 2 : 0;
  const text = (value) => Number(value.toPrecision(3));
  return `${text(median(values))} (${text(ordered[edge])} to ${text(ordered.at(-1 - edge))})`;
}

/** The times of each task. They take turns, so that a busy moment slows them all alike. */
export function interleavedMs(rounds, tasks) {
  const times = tasks.map(() => []);
  for (let round = 0; round < rounds; round++) {
    tasks.forEach((task, index) => {
      const startMs = performance.now();
      task();
      times[index].push(performance.now() - startMs);
    });
  }
  return times;
}
