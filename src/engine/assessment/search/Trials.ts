import { orNull } from '../../../base/InputError';
import type { Design } from '../../../design/design';
import { Mission } from '../../analyses/Mission';
import type { Parameter } from '../../analyses/requirement';
import { withDisposalChange, withOrbitChanges, type Lock, type OrbitChange } from './parameters';

/** A satellite's trajectory takes about 25 kB a year, so this bounds the memory near 100 MB. */
const MAX_SATELLITE_YEARS = 4000;

/** One changed design. Its missions may carry other limits than those of the search that asks for it. */
export interface Trial {
  /** It answers every requirement that does not depend on the disposal. */
  readonly orbit: Mission;
  /** Sizing a drag sail is slow, so this is made only when it is needed. */
  readonly withDisposal: () => Mission;
}

/** Remembers the orbits that have been tried, because the searches with relaxed limits mostly try the same ones. */
export class Trials {
  private readonly orbits = new Map<string, Mission | null>();

  constructor(
    private readonly design: Design,
    readonly locks: readonly Lock[],
  ) {}

  /** Returns `null` if the orbit cannot exist. */
  get(
    parameters: readonly Parameter[],
    change: OrbitChange,
    requirements: Design['requirements'],
  ): Trial | null {
    const orbit = this.orbitWith(
      parameters.filter((parameter) => parameter !== 'disposal'),
      change,
    );
    if (!orbit) return null;
    const changesDisposal = parameters.includes('disposal');
    // The disposal deadline is the only limit that an analysis reads from the design.
    const { disposalYears } = requirements;
    const withDisposal = (): Mission =>
      !changesDisposal && disposalYears === this.design.requirements.disposalYears
        ? orbit
        : orbit.once(`disposal ${changesDisposal} for ${disposalYears}`, () => {
            const design = { ...orbit.design, requirements };
            return orbit.variant(changesDisposal ? withDisposalChange(design) : design);
          });
    return { orbit, withDisposal };
  }

  private orbitWith(parameters: readonly Parameter[], change: OrbitChange): Mission | null {
    const { design, orbits } = this;
    const key = [change.altitudeKm, change.nodeOffsetMin ?? 0, ...parameters].join();
    const known = orbits.get(key);
    if (known !== undefined) return known;
    const orbit = orNull(() => new Mission(withOrbitChanges(design, parameters, change, this.locks)));
    if (
      orbits.size * design.constellation.satellites * Math.max(1, design.lifetimeYears) <
      MAX_SATELLITE_YEARS
    )
      orbits.set(key, orbit);
    return orbit;
  }
}
