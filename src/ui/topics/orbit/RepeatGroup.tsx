import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import { repeatTracksNear } from '../../../engine/analyses/coverage/repeatCycles';
import { EARTH_RADIUS_KM } from '../../../engine/astro/constants';
import { editOnce, useDesign } from '../../../store/designStore';
import { useForecast } from '../../../store/forecastStore';
import { Dependent, Group } from '../../widgets/fields/Group';
import { NumberField } from '../../widgets/fields/NumberField';
import { Select } from '../../widgets/Select';
import { Table } from '../../widgets/Table';
import { TableHead } from '../../widgets/TableHead';

const MAX_CYCLES = [3, 5, 10, 16, 30, 60].map((value) => ({ value, label: `${value} days` }));

function RepeatCycles(): ReactNode {
  const { design, orbit } = useDeferredValue(useForecast((state) => state.forecast));
  const [maxDays, setMaxDays] = useState(16);
  const tracks = useMemo(
    () => repeatTracksNear(design, orbit.semiMajorAxisKm - EARTH_RADIUS_KM, maxDays),
    [design, orbit, maxDays],
  );
  const { repeat } = design.orbit;
  return (
    <>
      <Select
        label="Maximum cycle"
        help="The table lists the repeat cycles nearest to the design’s altitude. Click a cycle to adopt it and switch to the full model."
        choices={MAX_CYCLES}
        value={maxDays}
        onChange={setMaxDays}
      />
      <Table className="numbers choices cycles">
        <TableHead headings={['Revs/days', 'Alt. (km)', 'Incl.', 'Track gap']} />
        <tbody>
          {tracks.map(({ revolutions, days, altitudeKm, inclinationDeg, spacingKm }) => (
            <tr
              key={`${revolutions}/${days}`}
              aria-current={repeat?.revolutions === revolutions && repeat.days === days}
              onClick={() =>
                editOnce('orbit.altitudeKm', {
                  model: 'full',
                  'orbit.altitudeKm': undefined,
                  'orbit.repeat': { revolutions, days },
                })
              }
            >
              <th scope="row">
                <button>{`${revolutions}/${days}`}</button>
              </th>
              <td>{formatNumber(altitudeKm, 1)}</td>
              <td>{formatNumber(inclinationDeg, 2)}°</td>
              <td>{formatNumber(spacingKm)} km</td>
            </tr>
          ))}
        </tbody>
      </Table>
      <Dependent on="Maximum cycle" isShown={repeat !== undefined}>
        <NumberField
          name="orbit.repeat.revolutions"
          label="Revolutions"
          help="The number of revolutions in one repeat cycle."
        />
        <NumberField
          name="orbit.repeat.days"
          label="Repeat cycle"
          help="The number of days until the ground track repeats."
        />
      </Dependent>
    </>
  );
}

export function RepeatGroup(): ReactNode {
  const repeat = useDesign((state) => state.design.orbit.repeat);
  return (
    <Group title="Repeat ground track" summary={repeat ? `${repeat.revolutions}/${repeat.days}` : 'none'}>
      <RepeatCycles />
    </Group>
  );
}
