import { orNull } from '../../base/InputError';
import { runToEnd } from '../../base/job';
import { at, sum } from '../../base/math';
import type { Design, Spacecraft } from '../../design/design';
import { DEFAULT_DESIGN } from '../../design/parseDesign';
import { DRAG_UNCERTAINTY_PERCENT, fittedDragAreaM2 } from '../../engine/analyses/drift/fitDrag';
import {
  EARTH_MU_KM3_PER_S2,
  EARTH_RADIUS_KM,
  MINUTES_PER_DAY,
  MS_PER_DAY,
} from '../../engine/astro/constants';
import { periodMin } from '../../engine/astro/kepler';
import { Propagator } from '../../engine/models/propagator/Propagator';
import { OBSERVED_UNTIL_MS, weatherAt } from '../../engine/models/propagator/solarActivity';
import { formatDays } from '../../wording/format';
import type { ElementSet } from './elementSet';

/** Cd A / m outside this is no satellite's: the set was fitted across a burn, or to noise. */
const PLAUSIBLE_M2_PER_KG = { least: 5e-4, most: 1 };
/** Above this, drag is too faint to show in an element set. */
const HIGHEST_PERIGEE_KM = 1200;
const LEAST_FIT_DAYS = 14;
const NOMINAL_MASS_KG = 100;
/** A fit and the sets' own rates differ by this much, over three times their scatter, only across a burn. */
const BURN_RATIO = 2.5;
/** Short of that, a loss this far below the sets' own rates is doubted. */
const DOUBT_RATIO = 1.5;
/** Far above the noise in a set's semi-major axis. */
const BURN_KM = 0.5;
/** A low circle's is good to some tens of metres, so a smaller rise shows there. */
const CIRCLE_RISE_KM = 0.1;
const MOST_RATES = 25;

interface Drag {
  /** Cd A / m. */
  readonly ballisticM2PerKg: number;
  readonly trust: keyof typeof DRAG_UNCERTAINTY_PERCENT;
  readonly source: string;
}

const ballisticOf = ({ dragCoefficient, dragAreaM2, massKg }: Spacecraft): number =>
  (dragCoefficient * dragAreaM2) / massKg;
const isPlausible = (m2PerKg: number): boolean =>
  m2PerKg >= PLAUSIBLE_M2_PER_KG.least && m2PerKg <= PLAUSIBLE_M2_PER_KG.most;

/** Observed months differ widely, so they are averaged over the 30 days round a date. The forecast is smooth already. */
function weatherRound(utcMs: number): Design['solarActivity'] {
  if (utcMs > OBSERVED_UNTIL_MS + 15 * MS_PER_DAY) return 'nominal';
  const days = Array.from({ length: 31 }, (_, day) => weatherAt('nominal', utcMs + (day - 15) * MS_PER_DAY));
  const mean = (name: 'f107' | 'ap'): number => sum(days.map((day) => day[name])) / days.length;
  return { f107: mean('f107'), ap: mean('ap') };
}

const sinkKmPerDay = ({ elements: { semiMajorAxisKm }, halfRateRevPerDay2 }: ElementSet): number =>
  ((4 / 3) * semiMajorAxisKm * halfRateRevPerDay2 * periodMin(semiMajorAxisKm, EARTH_MU_KM3_PER_S2)) /
  MINUTES_PER_DAY;

/** The drag that gives the set's own rate of decay in the engine's air. B* is a parameter of SGP4's fixed atmosphere, and says little. */
function fromDecay(set: ElementSet): Drag | null {
  const [{ elements, epochMs }, { spacecraft }] = [set, DEFAULT_DESIGN];
  const ballisticM2PerKg =
    (ballisticOf(spacecraft) * sinkKmPerDay(set)) /
    -new Propagator({ ...elements, epochMs }, spacecraft, {
      ...DEFAULT_DESIGN,
      solarActivity: weatherRound(epochMs),
    }).drag.axisKmPerDay;
  return isPlausible(ballisticM2PerKg)
    ? {
        ballisticM2PerKg,
        trust: 'oneSet',
        source: 'Its drag is from the set’s own rate of decay, which gives the time to fall to about 20%.',
      }
    : null;
}

/** One stray set is no burn, so those of the next and the last days must bear the rise out. */
const hasRisen = (sets: readonly ElementSet[]): boolean =>
  sets.slice(1).some((after, index) => {
    const axesKm = (set: ElementSet, neighbour = set): number[] =>
      [set, neighbour]
        .filter(({ epochMs }) => Math.abs(epochMs - set.epochMs) < 3 * MS_PER_DAY)
        .map(({ elements }) => elements.semiMajorAxisKm);
    return (
      Math.min(...axesKm(after, sets[index + 2])) - Math.max(...axesKm(at(sets, index), sets[index - 1])) >
      (after.elements.eccentricity < 0.01 ? CIRCLE_RISE_KM : BURN_KM)
    );
  });

/** `history` starts at the first set, and has the others as measurements. */
function fromHistory(history: Design, sets: readonly ElementSet[]): Drag | null {
  const days = (at(sets, sets.length - 1).epochMs - at(sets, 0).epochMs) / MS_PER_DAY;
  const dragAreaM2 = days < LEAST_FIT_DAYS ? null : orNull(() => runToEnd(fittedDragAreaM2(history)));
  const ballisticM2PerKg = ballisticOf({ ...history.spacecraft, dragAreaM2: dragAreaM2 ?? 0 });
  return isPlausible(ballisticM2PerKg)
    ? {
        ballisticM2PerKg,
        trust: 'fitted',
        source: `Its drag is fitted to the altitude lost in ${formatDays(days)}, which gives the time to fall to about 10%.`,
      }
    : null;
}

/** A fit to the altitude lost, unless the satellite has burnt: then the sets' own rates say more. */
function measuredDrag(start: ElementSet, sets: readonly ElementSet[], history: Design | null): Drag | null {
  if (!history) return fromDecay(start);
  const stride = Math.ceil(sets.length / MOST_RATES);
  const own = sets
    .flatMap((set, index) => ((sets.length - 1 - index) % stride === 0 ? (fromDecay(set) ?? []) : []))
    .sort((a, b) => a.ballisticM2PerKg - b.ballisticM2PerKg);
  const [fitted, typical] = [fromHistory(history, sets), own[own.length >> 1]];
  const [first, last] = [at(sets, 0), at(sets, sets.length - 1)];
  const lostKm = first.elements.semiMajorAxisKm - last.elements.semiMajorAxisKm;
  const rates = sets.map(sinkKmPerDay).sort((a, b) => a - b);
  const dueKm = (at(rates, rates.length >> 1) * (last.epochMs - first.epochMs)) / MS_PER_DAY;
  const ratio = !typical
    ? 1
    : fitted
      ? typical.ballisticM2PerKg / fitted.ballisticM2PerKg
      : dueKm / Math.max(1e-9, lostKm);
  const isAtOdds = Math.abs(Math.log(ratio)) > Math.log(BURN_RATIO) && Math.abs(dueKm - lostKm) > BURN_KM;
  if (fitted && isAtOdds && ratio < 1)
    return {
      ...fitted,
      source: `${fitted.source} The sets’ own rates of decay are far less: if a burn lowered it, import one set alone.`,
    };
  if (!isAtOdds && !hasRisen(sets))
    return fitted && ratio > DOUBT_RATIO
      ? {
          ...fitted,
          trust: 'guessed',
          source:
            'Its drag is fitted to the altitude lost, but the sets’ own rates of decay are much higher: small burns may hide the rest. If it keeps its height, import one set alone.',
        }
      : (fitted ?? fromDecay(start));
  return typical
    ? {
        ...typical,
        source:
          'Its altitudes show a burn, which the forecast leaves out. So its drag is from the sets’ own rates of decay, which give the time to fall to about 20%.',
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
  const measured = feelsAir ? measuredDrag(start, sets, history) : null;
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
      dragUncertaintyPercent: DRAG_UNCERTAINTY_PERCENT[trust],
    },
    note:
      measured && !massKg && !dragAreaM2
        ? `${source} The mass is nominal: keep the ratio of area to mass.`
        : source,
  };
}
