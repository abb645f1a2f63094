import { useState, type ReactNode } from 'react';
import { clockToHours, formatExactClock, formatIso } from '../../../base/format';
import { parseUtc } from '../../../base/parseUtc';
import type { Edits } from '../../../design/edit';
import { MS_PER_DAY } from '../../../engine/astro/constants';
import { atNode, type NodeName } from '../../../engine/astro/time';
import { altitudeKmAt } from '../../../engine/models/trajectory';
import { discardRejectedEdit, editField, editOnce, useDesign } from '../../../store/designStore';
import { setNode, usePage } from '../../../store/pageStore';
import { useForecast } from '../../../store/forecastStore';
import { dateText } from '../../widgets/fields/dateText';
import { NumberField } from '../../widgets/fields/NumberField';
import { readClock } from '../../widgets/fields/readClock';
import { Slider } from '../../widgets/fields/Slider';
import { TextField } from '../../widgets/fields/TextField';
import { Segmented } from '../../widgets/Segmented';

export function AltitudeField(): ReactNode {
  const trajectory = useForecast((state) => state.forecast.trajectory);
  const altitudeKm = Number(altitudeKmAt(trajectory, 0).toFixed(3));
  return (
    <NumberField
      name="orbit.altitudeKm"
      label="Altitude"
      highlights="orbit"
      note={`a − ${trajectory.earth.radiusKm} km`}
      help="The mean altitude at launch is the semi-major axis minus the model’s Earth radius."
      slider={[200, altitudeKm > 6000 ? 50_000 : altitudeKm > 1200 ? 6000 : 1200]}
      solved={altitudeKm}
      extraEdits={{ 'orbit.repeat': undefined }}
    />
  );
}

const NODES = [
  { value: 'ascending', label: 'Ascending', help: 'LTAN is the local time of the northbound crossing.' },
  { value: 'descending', label: 'Descending', help: 'LTDN is the local time of the southbound crossing.' },
] as const;

export function NodeTimeField(): ReactNode {
  const node = usePage((page) => page.node);
  const hours = atNode(clockToHours(useDesign((state) => state.design.orbit.ltan)), node);
  // A user who types the time and then chooses the node sees the time jump by 12 hours. A link offers to restore it.
  const [typed, setTyped] = useState<{ hours: number; node: NodeName } | null>(null);
  const intended =
    typed && typed.node !== node && formatExactClock(typed.hours) === formatExactClock(hours + 12)
      ? typed
      : null;
  const edits = (next: number): Edits => ({ 'orbit.ltan': formatExactClock(atNode(next, node)) });
  return (
    <TextField
      name="orbit.ltan"
      label="Node time"
      note="mean local time"
      help="The mean local time below the satellite as it crosses the equator: LTAN northbound, or LTDN southbound. The node time sets the RAAN."
      highlights="nodes"
      unit={node === 'ascending' ? 'LTAN' : 'LTDN'}
      text={formatExactClock(hours)}
      read={(text) => {
        setTyped({ hours: readClock(text), node });
        return edits(readClock(text));
      }}
      nudge={(steps) => edits(hours + steps / 12)}
    >
      <Slider
        label="Node time"
        min={0}
        max={1435}
        step={5}
        value={60 * hours}
        onChange={(minutes) => editField('orbit.ltan', edits(minutes / 60))}
      />
      <Segmented
        label="Node"
        choices={NODES}
        value={node}
        onChange={(next) => {
          discardRejectedEdit('orbit.ltan');
          setNode(next);
        }}
      />
      {intended && (
        <button className="link" onClick={() => editOnce('orbit.ltan', edits(intended.hours))}>
          Use {formatExactClock(intended.hours)} {node}
        </button>
      )}
    </TextField>
  );
}

function LaunchField(): ReactNode {
  const epochMs = Date.parse(useDesign((state) => state.design.epoch));
  const isInOrbit = useDesign((state) => state.design.provenance !== '');
  return (
    <TextField
      wide
      name="epoch"
      label={isInOrbit ? 'Start date' : 'Launch date'}
      note="UTC"
      help="The epoch of the elements, as 2027-03-20 or 2027-03-20 12:00."
      text={dateText(epochMs)}
      read={(text) => ({ epoch: formatIso(parseUtc(text)) })}
      nudge={(steps) => ({ epoch: formatIso(epochMs + steps * MS_PER_DAY) })}
    />
  );
}

/** The four inputs that every design needs. */
export function MissionFields(): ReactNode {
  const lifetimeYears = useDesign((state) => state.design.lifetimeYears);
  return (
    <div className="essentials">
      <AltitudeField />
      <NodeTimeField />
      <LaunchField />
      <NumberField
        name="lifetimeYears"
        label="Design life"
        help="The planned duration of the mission, up to 50 years."
        step={0.25}
        slider={[0.25, lifetimeYears > 15 ? 50 : 15]}
      />
    </div>
  );
}
