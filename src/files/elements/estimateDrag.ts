import { orNull } from '../../base/InputError';
import { runToEnd } from '../../base/job';
import { at, sum } from '../../base/math';
import type { Design, Spacecraft } from '../../design/design';
import { DEFAULT_DESIGN } from '../../design/parseDesign';
import {
  DRAG_UNCERTAINTY_PERCENT,
  fittedDragAreaM2,
  oneSetUncertaintyPercent,
} from '../../engine/analyses/drift/fitDrag';
import {
  EARTH_MU_KM3_PER_S2,
  EARTH_RADIUS_KM,
  MINUTES_PER_DAY,
  MS_PER_DAY,
} from '../../engine/astro/constants';
import { periodMin } from '../../engine/astro/kepler';
import { Propagator } from '../../engine/models/propagator/Propagator';
import { spaceWeatherAt } from '../../engine/models/propagator/solarActivity';
import { solarTableOf } from '../../engine/models/propagator/solarTable';
import { formatDays } from '../../wording/format';
import type { ElementSet } from './elementSet';

/**
 * A value of Cd A / m outside this range means that the element set was fitted across a manoeuvre, or to
 * noise.
 */
const PLAUSIBLE_M2_PER_KG = { min: 5e-4, max: 1 };
/** Above this perigee altitude, drag is too weak to show in an element set. */
const MAX_PERIGEE_KM = 1200;
const MIN_FIT_DAYS = 14;
const NOMINAL_MASS_KG = 100;
/**
 * Only a manoeuvre makes the fitted drag and the sets' own decay rates differ by this factor, which is over
 * three times their scatter.
 */
const MANOEUVRE_RATIO = 2.5;
/** The fit is treated as unreliable when the sets' own decay rates exceed it by this factor. */
const UNRELIABLE_RATIO = 1.5;
/** A change of semi-major axis that is far above the noise of an element set. */
const MANOEUVRE_KM = 0.5;
/**
 * The semi-major axis of a low circular orbit is accurate to tens of metres, so a smaller rise is
 * detectable.
 */
const CIRCULAR_RISE_KM = 0.1;
const MAX_RATE_SAMPLES = 25;

const TELLS_LITTLE_ABOVE_PERCENT = 35;
const HISTORY_ADVICE =
  'Import this object’s element sets from the last year or more instead, or enter its real mass and area.';

interface DragEstimate {
  /** Cd A / m. */
  readonly ballisticM2PerKg: number;
  readonly uncertaintyPercent: number;
  readonly source: string;
}

const ballisticOf = ({ dragCoefficient, dragAreaM2, massKg }: Spacecraft): number =>
  (dragCoefficient * dragAreaM2) / massKg;
const isPlausible = (m2PerKg: number): boolean =>
  m2PerKg >= PLAUSIBLE_M2_PER_KG.min && m2PerKg <= PLAUSIBLE_M2_PER_KG.max;

/**
 * Returns the solar activity around a date. Observations vary widely, so they are averaged over a month. The
 * forecast is already smooth.
 */
function solarActivityAround(utcMs: number): Design['solarActivity'] {
  if (utcMs > solarTableOf(null).observedUntilMs + 15 * MS_PER_DAY) return 'nominal';
  const days = Array.from({ length: 31 }, (_, day) =>
    spaceWeatherAt({ solarActivity: 'nominal', solarData: null }, utcMs + (day - 15) * MS_PER_DAY),
  );
  const mean = (name: 'f107' | 'ap'): number => sum(days.map((day) => day[name])) / days.length;
  return { f107: mean('f107'), ap: mean('ap') };
}

const decayKmPerDay = ({ elements: { semiMajorAxisKm }, halfMeanMotionDotRevPerDay2 }: ElementSet): number =>
  ((4 / 3) *
    semiMajorAxisKm *
    halfMeanMotionDotRevPerDay2 *
    periodMin(semiMajorAxisKm, EARTH_MU_KM3_PER_S2)) /
  MINUTES_PER_DAY;

/**
 * Returns the drag that reproduces the set's own decay rate in Heliosync's atmosphere. B* is not used,
 * because it is only a parameter of SGP4's fixed atmosphere.
 */
function estimateFromDecayRate(set: ElementSet): DragEstimate | null {
  const [{ elements, epochMs }, { spacecraft }] = [set, DEFAULT_DESIGN];
  const ballisticM2PerKg =
    (ballisticOf(spacecraft) * decayKmPerDay(set)) /
    -new Propagator(
      { ...elements, epochMs },
      {
        ...DEFAULT_DESIGN,
        solarActivity: solarActivityAround(epochMs),
      },
    ).drag.axisKmPerDay;
  if (!isPlausible(ballisticM2PerKg)) return null;
  const uncertaintyPercent = oneSetUncertaintyPercent(2 * set.halfMeanMotionDotRevPerDay2);
  const source =
    uncertaintyPercent > TELLS_LITTLE_ABOVE_PERCENT
      ? `This orbit decays so slowly that one element set says little about its drag (±${uncertaintyPercent}%, 1σ). ${HISTORY_ADVICE}`
      : 'Drag is estimated from the set’s decay rate, which gives the orbital lifetime to about 20%.';
  return { ballisticM2PerKg, uncertaintyPercent, source };
}

/**
 * Whether the orbit was raised. One outlier is not a manoeuvre, so the neighbouring sets must confirm the
 * rise.
 */
const hasRisen = (sets: readonly ElementSet[]): boolean =>
  sets.slice(1).some((after, index) => {
    const axesKm = (set: ElementSet, neighbour = set): number[] =>
      [set, neighbour]
        .filter(({ epochMs }) => Math.abs(epochMs - set.epochMs) < 3 * MS_PER_DAY)
        .map(({ elements }) => elements.semiMajorAxisKm);
    return (
      Math.min(...axesKm(after, sets[index + 2])) - Math.max(...axesKm(at(sets, index), sets[index - 1])) >
      (after.elements.eccentricity < 0.01 ? CIRCULAR_RISE_KM : MANOEUVRE_KM)
    );
  });

/** `history` starts at the first set, and has the others as measurements. */
function estimateFromHistory(history: Design, sets: readonly ElementSet[]): DragEstimate | null {
  const days = (at(sets, sets.length - 1).epochMs - at(sets, 0).epochMs) / MS_PER_DAY;
  const dragAreaM2 = days < MIN_FIT_DAYS ? null : orNull(() => runToEnd(fittedDragAreaM2(history)));
  const ballisticM2PerKg = ballisticOf({ ...history.spacecraft, dragAreaM2: dragAreaM2 ?? 0 });
  return isPlausible(ballisticM2PerKg)
    ? {
        ballisticM2PerKg,
        uncertaintyPercent: DRAG_UNCERTAINTY_PERCENT.fitted,
        source: `Drag is fitted to the altitude lost in ${formatDays(days)}, which gives the orbital lifetime to about 10%.`,
      }
    : null;
}

/**
 * Fits the drag to the altitude lost. If the satellite has manoeuvred, the sets' own decay rates are used
 * instead.
 */
function estimateDrag(
  start: ElementSet,
  sets: readonly ElementSet[],
  history: Design | null,
): DragEstimate | null {
  if (!history) return estimateFromDecayRate(start);
  const stride = Math.ceil(sets.length / MAX_RATE_SAMPLES);
  const perSet = sets
    .flatMap((set, index) =>
      (sets.length - 1 - index) % stride === 0 ? (estimateFromDecayRate(set) ?? []) : [],
    )
    .sort((a, b) => a.ballisticM2PerKg - b.ballisticM2PerKg);
  const [fitted, median] = [estimateFromHistory(history, sets), perSet[perSet.length >> 1]];
  const [first, last] = [at(sets, 0), at(sets, sets.length - 1)];
  const lostKm = first.elements.semiMajorAxisKm - last.elements.semiMajorAxisKm;
  const rates = sets.map(decayKmPerDay).sort((a, b) => a - b);
  const expectedLossKm = (at(rates, rates.length >> 1) * (last.epochMs - first.epochMs)) / MS_PER_DAY;
  const ratio = !median
    ? 1
    : fitted
      ? median.ballisticM2PerKg / fitted.ballisticM2PerKg
      : expectedLossKm / Math.max(1e-9, lostKm);
  const isInconsistent =
    Math.abs(Math.log(ratio)) > Math.log(MANOEUVRE_RATIO) && Math.abs(expectedLossKm - lostKm) > MANOEUVRE_KM;
  if (fitted && isInconsistent && ratio < 1)
    return {
      ...fitted,
      source: `${fitted.source} The sets’ own decay rates are far lower. If a manoeuvre lowered the orbit, import a single set.`,
    };
  if (!isInconsistent && !hasRisen(sets))
    return fitted && ratio > UNRELIABLE_RATIO
      ? {
          ...fitted,
          uncertaintyPercent: DRAG_UNCERTAINTY_PERCENT.doubtfulFit,
          source:
            'Drag is fitted to the altitude lost, but the sets’ own decay rates are much higher, so small manoeuvres may hide some decay. If the satellite maintains its altitude, import a single set.',
        }
      : (fitted ?? estimateFromDecayRate(start));
  return median
    ? {
        ...median,
        source: `The altitudes show a manoeuvre, which the forecast leaves out. Drag is therefore estimated from the sets’ own decay rates (±${median.uncertaintyPercent}%, 1σ).`,
      }
    : null;
}

/**
 * Returns a spacecraft with the values that the file states, and the rest estimated from the measured decay.
 * `note` tells the user where the values came from.
 */
export function estimateSpacecraft(
  start: ElementSet,
  sets: readonly ElementSet[],
  history: Design | null,
): { spacecraft: Spacecraft; note: string } {
  const { radiationCoefficient = DEFAULT_DESIGN.spacecraft.radiationCoefficient } = start.spacecraft ?? {};
  const defaults = {
    ...DEFAULT_DESIGN.spacecraft,
    radiationCoefficient: Number(radiationCoefficient.toPrecision(6)),
  };
  const { massKg, dragAreaM2, dragCoefficient = defaults.dragCoefficient } = start.spacecraft ?? {};
  if (massKg !== undefined && dragAreaM2 !== undefined)
    return {
      spacecraft: { ...defaults, massKg, dragAreaM2, dragCoefficient },
      note: 'The mass and drag area are from the file.',
    };

  const { semiMajorAxisKm, eccentricity } = start.elements;
  const hasDrag = semiMajorAxisKm * (1 - eccentricity) - EARTH_RADIUS_KM < MAX_PERIGEE_KM;
  const measured = hasDrag ? estimateDrag(start, sets, history) : null;
  const { ballisticM2PerKg, uncertaintyPercent, source } = measured ?? {
    ballisticM2PerKg: ballisticOf(defaults),
    uncertaintyPercent: DRAG_UNCERTAINTY_PERCENT.slowDecay,
    source: `The file shows no usable decay (a manoeuvre, or too little drag), so the default spacecraft is used. ${hasDrag && !history ? HISTORY_ADVICE : 'Enter the real mass and area.'}`,
  };
  const rounded = (value: number): number => Number(value.toPrecision(4));
  const kg =
    massKg ??
    (dragAreaM2
      ? rounded((dragCoefficient * dragAreaM2) / ballisticM2PerKg)
      : measured
        ? NOMINAL_MASS_KG
        : defaults.massKg);
  return {
    spacecraft: {
      ...defaults,
      massKg: kg,
      dragAreaM2: dragAreaM2 ?? rounded((ballisticM2PerKg * kg) / dragCoefficient),
      dragCoefficient,
      dragUncertaintyPercent: uncertaintyPercent,
    },
    note:
      measured && !massKg && !dragAreaM2
        ? `${source} The mass is a placeholder: if you change it, keep the area-to-mass ratio.`
        : source,
  };
}
