import type { RevisitGrid } from './RevisitGrid';

/**
 * Buffers the imaging opportunities of one step, and passes them to the grid in time order for each cell. Few
 * cells have more than one, so only those are sorted.
 */
export class StepQueue {
  private readonly days: Float64Array;
  private readonly cells: number[] = [];
  private readonly others = new Map<number, number[]>();
  private readonly joinDays: Float64Array;

  constructor(private readonly grid: RevisitGrid) {
    this.days = new Float64Array(grid.lastDay.length).fill(-1);
    this.joinDays = new Float64Array(grid.lastDay.length);
  }

  record(cell: number, day: number, joinDays: number): void {
    const first = this.days[cell] ?? -1;
    if (first < 0) {
      this.cells.push(cell);
      this.days[cell] = day;
      this.joinDays[cell] = joinDays;
    } else {
      const several = this.others.get(cell);
      if (several) several.push(day);
      else this.others.set(cell, [first, day]);
      this.joinDays[cell] = Math.max(joinDays, this.joinDays[cell] ?? 0);
    }
  }

  flush(): void {
    const { grid, days, others, joinDays } = this;
    for (const cell of this.cells) {
      const several = others.size > 0 && others.get(cell);
      if (!several) grid.record(cell, days[cell] ?? 0, joinDays[cell] ?? 0);
      else for (const day of several.sort((a, b) => a - b)) grid.record(cell, day, joinDays[cell] ?? 0);
      days[cell] = -1;
    }
    this.cells.length = 0;
    if (others.size > 0) others.clear();
  }
}
