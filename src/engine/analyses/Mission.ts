import { orNull } from '../../base/InputError';
import type { Design } from '../../design/design';
import type { OrbitGeometry } from '../astro/kepler';
import { classicForecast, type ClassicForecast } from '../models/classic/classicForecast';
import { classicOrbit } from '../models/classic/classicOrbit';
import {
  fullForecast,
  hasStationKeeping,
  withoutStationKeeping,
  type FullForecast,
} from '../models/full/fullForecast';
import { fullOrbit } from '../models/full/fullOrbit';
import type { Trajectory } from '../models/trajectory';
import { constellationTrajectories, planeDesign } from './constellation/constellation';

/** A function of a mission whose result is computed once. Make one with `cached`. */
export type Analysis<Value> = (mission: Mission) => Value;

/**
 * A design with its propagated orbits: the input of every analysis and every requirement.
 * Each value is computed on first use and then cached.
 */
export class Mission {
  private readonly cache = new Map<unknown, unknown>();

  constructor(readonly design: Design) {}

  once<Value>(key: unknown, compute: () => Value): Value {
    if (!this.cache.has(key)) this.cache.set(key, compute());
    return this.cache.get(key) as Value;
  }

  /** Fixes the result of an analysis, so that it is not computed for this mission. */
  given<Value>(analysis: Analysis<Value>, value: Value): this {
    this.cache.set(analysis, value);
    return this;
  }

  /** Returns a full-model variation of this design that uses an existing propagation. */
  variant(changes: Partial<Design>, forecast: FullForecast): Mission {
    const variant = new Mission({ ...this.design, ...changes, model: 'full' });
    variant.cache.set('full', forecast);
    return variant;
  }

  /** Throws an InputError if the full model cannot represent the orbit. */
  get fullForecast(): FullForecast {
    return this.once('full', () => fullForecast(this.design, fullOrbit(this.design)));
  }

  /** Throws an InputError if the classic model cannot represent the orbit. */
  get classicForecast(): ClassicForecast {
    return this.once('classic', () => classicForecast(this.design, classicOrbit(this.design)));
  }

  get full(): FullForecast | null {
    return orNull(() => this.fullForecast);
  }

  get classic(): ClassicForecast | null {
    return orNull(() => this.classicForecast);
  }

  /** The orbit at injection, in the selected model. */
  get orbit(): OrbitGeometry {
    return this[`${this.design.model}Forecast`].orbit;
  }

  /** The first satellite's trajectory, in the selected model. */
  get trajectory(): Trajectory {
    return this[`${this.design.model}Forecast`].trajectory;
  }

  /** The full-model trajectory with station-keeping off, or `null` if the design has none. */
  get uncontrolled(): Trajectory | null {
    const { design, full } = this;
    return this.once('uncontrolled', () =>
      full && hasStationKeeping(design)
        ? fullForecast(withoutStationKeeping(design), full.orbit).trajectory
        : null,
    );
  }

  /** One mission for each orbit plane, each propagated separately. */
  get planes(): readonly Mission[] {
    const { planes } = this.design.constellation;
    if (planes === 1) return [this];
    return this.once('planes', () =>
      Array.from({ length: planes }, (_, plane) => {
        const mission = new Mission(planeDesign(this.design, plane));
        for (const model of ['full', 'classic'])
          if (plane === 0 && this.cache.has(model)) mission.cache.set(model, this.cache.get(model));
        return mission;
      }),
    );
  }

  get planeTrajectories(): readonly Trajectory[] {
    return this.planes.map(({ trajectory }) => trajectory);
  }
}

export function cached<Value>(compute: Analysis<Value>): Analysis<Value> {
  const analysis = (mission: Mission): Value => mission.once(analysis, () => compute(mission));
  return analysis;
}

/** Like `cached`, for an analysis that always uses the full model. It gives `null` without one. */
export const cachedFromFull = <Value>(
  compute: (mission: Mission, full: FullForecast) => Value,
): Analysis<Value | null> => cached((mission) => mission.full && compute(mission, mission.full));

/** One trajectory for each satellite of the constellation. */
export const satellitesOf = cached(({ design, trajectory, planeTrajectories }): readonly Trajectory[] =>
  constellationTrajectories(design, trajectory, planeTrajectories),
);
