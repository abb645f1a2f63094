import { orNull } from '../../base/InputError';
import { finish } from '../../base/job';
import { at } from '../../base/math';
import type { Design, Spacecraft } from '../../design/design';
import { DEFAULT_DESIGN } from '../../design/parseDesign';
import { DRAG_TRUST_PERCENT, fittedDragAreaM2 } from '../../engine/analyses/drift/fitDrag';
import {
  EARTH_MU_KM3_PER_S2,
  EARTH_RADIUS_KM,
  MINUTES_PER_DAY,
  MS_PER_DAY,
} from '../../engine/astro/constants';
import { periodMin } from '../../engine/astro/kepler';
import { Flight } from '../../engine/models/propagator/Flight';
import { formatDays } from '../../wording/format';
import type { ElementSet } from './elementSet';

/** Cd A / m outside this is no satellite's: the set was fitted across a burn, or to noise. */
const PLAUSIBLE_M2_PER_KG = { least: 5e-4, most: 1 };
/** Above this, drag is too faint to show in an element set. */
const HIGHEST_PERIGEE_KM = 1200;
const LEAST_FIT_DAYS = 14;
const NOMINAL_MASS_KG = 100;

interface Drag {
  /** Cd A / m. */
  readonly ballisticM2PerKg: number;
  readonly trust: keyof typeof DRAG_TRUST_PERCENT;
  readonly source: string;
}

const ballisticOf = ({ dragCoefficient, dragAreaM2, massKg }: Spacecraft): number =>
  (dragCoefficient * dragAreaM2) / massKg;
const isPlausible = (m2PerKg: number): boolean =>
  m2PerKg >= PLAUSIBLE_M2_PER_KG.least && m2PerKg <= PLAUSIBLE_M2_PER_KG.most;

/** The drag that gives the set's own rate of decay in the engine's air. B* is a parameter of SGP4's fixed atmosphere, and says little. */
function fromDecay({ elements, epochMs, halfRateRevPerDay2 }: ElementSet): Drag | null {
  const { spacecraft } = DEFAULT_DESIGN;
  const sinkKmPerDay =
    ((4 / 3) *
      elements.semiMajorAxisKm *
      halfRateRevPerDay2 *
      periodMin(elements.semiMajorAxisKm, EARTH_MU_KM3_PER_S2)) /
    MINUTES_PER_DAY;
  const ballisticM2PerKg =
    (ballisticOf(spacecraft) * sinkKmPerDay) /
    -new Flight({ ...elements, epochMs }, spacecraft, DEFAULT_DESIGN).drag.axisKmPerDay;
  return isPlausible(ballisticM2PerKg)
    ? {
        ballisticM2PerKg,
        trust: 'oneSet',
        source: 'Its drag is from the set’s own rate of decay, which gives the time to fall to about 20%.',
      }
    : null;
}

/** `history` starts at the first set, and has the others as measurements. */
function fromHistory(history: Design, sets: readonly ElementSet[]): Drag | null {
  const days = (at(sets, sets.length - 1).epochMs - at(sets, 0).epochMs) / MS_PER_DAY;
  const dragAreaM2 = days < LEAST_FIT_DAYS ? null : orNull(() => finish(fittedDragAreaM2(history)));
  const ballisticM2PerKg = ballisticOf({ ...history.spacecraft, dragAreaM2: dragAreaM2 ?? 0 });
  return isPlausible(ballisticM2PerKg)
    ? {
        ballisticM2PerKg,
        trust: 'fitted',
        source: `Its drag is fitted to the altitude lost in ${formatDays(days)}, which gives the time to fall to about 10%.`,
      }
    : null;
}

/** A spacecraft with whatever the file states, and the rest from the decay that was measured. `note` says which. */
export function spacecraftFor(
  start: ElementSet,
  sets: readonly ElementSet[],
  history: Design | null,
): { spacecraft: Spacecraft; note: string } {
  const { radiationCoefficient = DEFAULT_DESIGN.spacecraft.radiationCoefficient } = start.spacecraft ?? {};
  const usual = {
    ...DEFAULT_DESIGN.spacecraft,
    radiationCoefficient: Number(radiationCoefficient.toPrecision(6)),
  };
  const { massKg, dragAreaM2, dragCoefficient = usual.dragCoefficient } = start.spacecraft ?? {};
  if (massKg !== undefined && dragAreaM2 !== undefined)
    return {
      spacecraft: { ...usual, massKg, dragAreaM2, dragCoefficient },
      note: 'Its mass and drag area are from the file.',
    };

  const { semiMajorAxisKm, eccentricity } = start.elements;
  const feelsAir = semiMajorAxisKm * (1 - eccentricity) - EARTH_RADIUS_KM < HIGHEST_PERIGEE_KM;
  const measured = feelsAir ? ((history && fromHistory(history, sets)) ?? fromDecay(start)) : null;
  const { ballisticM2PerKg, trust, source } = measured ?? {
    ballisticM2PerKg: ballisticOf(usual),
    trust: 'guessed',
    source:
      'The file shows no usable decay (a burn, or too little air), so its drag is only the default spacecraft’s: enter the real mass and area.',
  };
  const rounded = (value: number): number => Number(value.toPrecision(4));
  const kg =
    massKg ??
    (dragAreaM2
      ? rounded((dragCoefficient * dragAreaM2) / ballisticM2PerKg)
      : measured
        ? NOMINAL_MASS_KG
        : usual.massKg);
  return {
    spacecraft: {
      ...usual,
      massKg: kg,
      dragAreaM2: dragAreaM2 ?? rounded((ballisticM2PerKg * kg) / dragCoefficient),
      dragCoefficient,
      dragUncertaintyPercent: DRAG_TRUST_PERCENT[trust],
    },
    note:
      measured && !massKg && !dragAreaM2
        ? `${source} The mass is nominal: keep the ratio of area to mass.`
        : source,
  };
}
