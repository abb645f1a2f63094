import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { clockToHours, formatFineClock, formatNumber } from '../../../base/format';
import { attempt, refuse } from '../../../base/InputError';
import { wrap } from '../../../base/math';
import { check, quantity } from '../../../base/schemaParts';
import { allowedRange } from '../../../design/design';
import { apsisEdits, type Edits } from '../../../design/edit';
import { localTimeHours, rightAscensionDeg } from '../../../engine/astro/time';
import { apogeeKmAt, perigeeKmAt } from '../../../engine/models/trajectory';
import { leaveField, typeField, useDesign } from '../../../store/designStore';
import { useForecast } from '../../../store/forecastStore';
import { readNumber } from '../../widgets/fields/readNumber';
import { TextField } from '../../widgets/fields/TextField';

const HEIGHTS = allowedRange('orbit.altitudeKm');
const APSIDES = ['perigee', 'apogee'] as const;
const roundedKm = (heightKm: number): number => Number(heightKm.toFixed(3));

/** The perigee and apogee altitudes, which are another way to enter the altitude and the eccentricity. */
export function ApsisFields(): ReactNode {
  const { trajectory } = useForecast((state) => state.forecast);
  const now = {
    perigee: roundedKm(perigeeKmAt(trajectory, 0)),
    apogee: roundedKm(apogeeKmAt(trajectory, 0)),
  };
  // While "1500" is being typed, the interim "150" must not change the other apsis, so its value at focus is kept.
  const atFocus = useRef(now);
  const edits = (apsis: keyof typeof now, heightKm: number, isTyped = false): Edits => {
    const other = useDesign.getState().gestureField === apsis ? atFocus.current : (atFocus.current = now);
    // A typing mistake must not overwrite the other apsis of an eccentric orbit.
    if (isTyped && other.perigee < other.apogee) {
      if (apsis === 'apogee' && heightKm < other.perigee)
        refuse(
          `The apogee cannot be below the perigee, ${formatNumber(other.perigee)} km. Lower the perigee first.`,
        );
      if (apsis === 'perigee' && heightKm > other.apogee)
        refuse(
          `The perigee cannot be above the apogee, ${formatNumber(other.apogee)} km. Raise the apogee first.`,
        );
    }
    const [lowKm, highKm] =
      apsis === 'perigee'
        ? [heightKm, Math.max(heightKm, other.apogee)]
        : [Math.min(heightKm, other.perigee), heightKm];
    return apsisEdits(lowKm, highKm, trajectory.earth.radiusKm);
  };
  const read = (apsis: keyof typeof now, text: string): Edits =>
    edits(apsis, check(quantity(HEIGHTS), readNumber(text, HEIGHTS)), true);

  // An entry that was refused is tried again once the other apsis has changed.
  const retry = useEffectEvent((): void => {
    for (const apsis of APSIDES) {
      const { text, label } = useDesign.getState().rejectedEdits[apsis] ?? {};
      if (text === undefined || !label) continue;
      const outcome = attempt(() => read(apsis, text));
      typeField(apsis, text, outcome);
      leaveField(apsis, label);
    }
  });
  const isEditing = useDesign((state) => state.gestureField !== undefined);
  useEffect(() => void (isEditing || retry()), [isEditing, now.perigee, now.apogee]);

  return APSIDES.map((apsis) => (
    <TextField
      key={apsis}
      name={apsis}
      label={apsis === 'perigee' ? 'Perigee altitude' : 'Apogee altitude'}
      unit="km"
      highlights="apsides"
      help="The perigee and apogee are the orbit’s lowest and highest points. They set the altitude and the eccentricity."
      text={String(Number(now[apsis].toFixed(2)))}
      read={(text) => read(apsis, text)}
      nudge={(steps) => edits(apsis, Math.round(now[apsis]) + 10 * steps)}
    />
  ));
}

const ANGLES = allowedRange('orbit.meanAnomalyDeg');

/** The RAAN, which is another way to enter the node time. */
export function RaanField(): ReactNode {
  const design = useDesign((state) => state.design);
  const epochMs = Date.parse(design.epoch);
  const raanDeg = wrap(Number(rightAscensionDeg(clockToHours(design.orbit.ltan), epochMs).toFixed(3)));
  const edits = (angleDeg: number): Edits => ({
    'orbit.ltan': formatFineClock(localTimeHours(angleDeg, epochMs)),
  });
  return (
    <TextField
      name="raan"
      label="RAAN"
      note="at launch, of date"
      unit="°"
      highlights="raan"
      help="The right ascension of the ascending node is another way to enter the node time. A new launch date keeps the node time, and so changes the RAAN."
      text={String(raanDeg)}
      read={(text) => edits(check(quantity(ANGLES), readNumber(text, ANGLES)))}
      nudge={(steps) => edits(raanDeg + steps)}
    />
  );
}
