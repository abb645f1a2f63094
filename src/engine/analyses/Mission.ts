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
  type InjectionErrors,
} from '../models/full/fullForecast';
import { fullOrbit } from '../models/full/fullOrbit';
import { forecastMonthOf, type PropagationConditions } from '../models/propagator/solarActivity';
import { massKgAt, type Trajectory } from '../models/trajectory';
import { massAfterTransferKg } from './budget/parking';
import { satelliteDesign } from './constellation/constellation';
import { dispersionsOf, injectionErrors, RUN_COUNT, solarDeviationPath, withDragError } from './dispersions';

/** A function of a mission whose result is computed once. Make one with `cached`. */
export type Analysis<Value> = (mission: Mission) => Value;

interface MissionOptions {
  /** Propagates and samples in long steps. The quantities are the same, but less precise. */
  readonly isCoarse?: boolean;
  /** Makes this a Monte Carlo run of another mission, whose planned manoeuvres it keeps. */
  readonly nominal?: Mission;
  /** The number of that run. With `null`, no input is dispersed. */
  readonly runIndex?: number | null;
  /** Replaces the run's own injection errors. */
  readonly errors?: InjectionErrors;
  /** Gives the Monte Carlo runs that decay most slowly, if they are known from a nearby orbit. They size the disposal burn. */
  readonly slowestRuns?: () => readonly number[];
}

/**
 * A design with its propagated orbits: the input of every analysis and every requirement.
 * Each value is computed on first use and then cached.
 */
export class Mission {
  private readonly cache = new Map<unknown, unknown>();

  constructor(
    readonly design: Design,
    readonly options: MissionOptions = {},
  ) {}

  once<Value>(key: unknown, compute: () => Value): Value {
    if (!this.cache.has(key)) this.cache.set(key, compute());
    return this.cache.get(key) as Value;
  }

  /** Returns a variation that shares this mission's propagation. The changes must not affect the orbit. */
  variant(changes: Partial<Design>): Mission {
    const variant = new Mission({ ...this.design, ...changes }, this.options);
    if (this.cache.has('full')) variant.cache.set('full', this.cache.get('full'));
    if (this.cache.has('coarse')) variant.cache.set('coarse', this.coarse.variant(changes));
    return variant;
  }

  get inFullModel(): Mission {
    return this.design.model === 'full'
      ? this
      : this.once('inFullModel', () => this.variant({ model: 'full' }));
  }

  get coarse(): Mission {
    const { design, options } = this;
    return options.isCoarse
      ? this
      : this.once('coarse', () => new Mission(design, { ...options, isCoarse: true }));
  }

  /** Returns this mission in the full model, with one Monte Carlo run's drag, solar activity and injection errors. */
  run(runIndex: number | null, isCoarse = true): Mission {
    const { design } = this.inFullModel;
    const dragSigmas = runIndex === null ? 0 : dispersionsOf(runIndex).drag;
    const dispersed = withDragError(design, dragSigmas * design.spacecraft.dragUncertaintyPercent);
    return new Mission(dispersed, { isCoarse, nominal: this, runIndex });
  }

  /** The spacecraft and its environment, for a propagation. */
  get conditions(): PropagationConditions {
    const { isCoarse, runIndex = null } = this.options;
    return this.once('conditions', () => ({
      ...this.design,
      isCoarse,
      solarDeviation:
        runIndex === null
          ? undefined
          : solarDeviationPath(runIndex, forecastMonthOf(this.design, Date.parse(this.design.epoch))),
    }));
  }

  /** Throws an InputError if the full model cannot represent the orbit. */
  get fullForecast(): FullForecast {
    return this.once('full', () => {
      const { design } = this;
      const { nominal, runIndex = null, errors } = this.options;
      const orbit = nominal?.fullForecast.orbit ?? fullOrbit(design);
      return fullForecast(design, orbit, {
        conditions: this.conditions,
        massKg: nominal ? massKgAt(nominal.fullForecast.trajectory, 0) : massAfterTransferKg(design, orbit),
        errors: errors ?? (runIndex === null ? undefined : injectionErrors(design, dispersionsOf(runIndex))),
      });
    });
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
        ? new Mission(withoutStationKeeping(design)).fullForecast.trajectory
        : null,
    );
  }

  /** One mission for each orbit plane, each propagated separately. */
  get planes(): readonly Mission[] {
    const { design, options } = this;
    if (design.constellation.planes === 1) return [this];
    return this.once('planes', () =>
      Array.from({ length: design.constellation.planes }, (_, plane) => {
        const nominal = options.nominal?.planes[plane];
        const mission = new Mission(satelliteDesign(design, plane), { ...options, nominal });
        if (plane === 0 && this.full) mission.cache.set('full', this.full);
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

export const COARSE_RUN_COUNT = 32;

/** The coarse Monte Carlo runs of a mission. A mission that is itself coarse takes only the first few. */
export const runsOf = cached((mission) =>
  Array.from({ length: mission.options.isCoarse ? COARSE_RUN_COUNT : RUN_COUNT }, (_, index) =>
    mission.run(index),
  ),
);
