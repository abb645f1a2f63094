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

/** Perigee and apogee heights: another way to type the altitude and the eccentricity. */
export function ApsisFields(): ReactNode {
  const { trajectory } = useForecast((state) => state.forecast);
  const now = {
    perigee: roundedKm(perigeeKmAt(trajectory, 0)),
    apogee: roundedKm(apogeeKmAt(trajectory, 0)),
  };
  // On the way to "1500", the keystrokes "150" must not drag the other height along.
  const atFocus = useRef(now);
  const edits = (apsis: keyof typeof now, heightKm: number, isTyped = false): Edits => {
    const other = useDesign.getState().gestureField === apsis ? atFocus.current : (atFocus.current = now);
    // A slip of the finger must not overwrite the other height of an ellipse.
    if (isTyped && other.perigee < other.apogee) {
      if (apsis === 'apogee' && heightKm < other.perigee)
        refuse(`That is under the perigee, ${formatNumber(other.perigee)} km. Lower the perigee first.`);
      if (apsis === 'perigee' && heightKm > other.apogee)
        refuse(`That is over the apogee, ${formatNumber(other.apogee)} km. Raise the apogee first.`);
    }
    const [lowKm, highKm] =
      apsis === 'perigee'
        ? [heightKm, Math.max(heightKm, other.apogee)]
        : [Math.min(heightKm, other.perigee), heightKm];
    return apsisEdits(lowKm, highKm, trajectory.earth.radiusKm);
  };
  const read = (apsis: keyof typeof now, text: string): Edits =>
    edits(apsis, check(quantity(HEIGHTS), readNumber(text, HEIGHTS)), true);

  // A height that was refused and left is tried again once the other one has moved.
  const retry = useEffectEvent((): void => {
    for (const apsis of APSIDES) {
      const { text, label } = useDesign.getState().refusals[apsis] ?? {};
      if (text === undefined || !label) continue;
      typeField(
        apsis,
        text,
        attempt(() => read(apsis, text)),
      );
      leaveField(apsis, label);
    }
  });
  const isEditing = useDesign((state) => state.gestureField !== undefined);
  useEffect(() => void (isEditing || retry()), [isEditing, now.perigee, now.apogee]);

  return APSIDES.map((apsis) => (
    <TextField
      key={apsis}
      name={apsis}
      label={apsis === 'perigee' ? 'Perigee height' : 'Apogee height'}
      unit="km"
      lights="apsides"
      help="Another way to give the altitude and the eccentricity. A circle moves along if this passes it."
      text={String(Number(now[apsis].toFixed(2)))}
      read={(text) => read(apsis, text)}
      nudge={(steps) => edits(apsis, Math.round(now[apsis]) + 10 * steps)}
    />
  ));
}

const ANGLES = allowedRange('orbit.meanAnomalyDeg');

/** Another way to type the node time. */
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
      lights="raan"
      help="Another way to give the node time. A new launch date keeps the node time, and so moves this."
      text={String(raanDeg)}
      read={(text) => edits(check(quantity(ANGLES), readNumber(text, ANGLES)))}
      nudge={(steps) => edits(raanDeg + steps)}
    />
  );
}
