import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { EARTH_RADIUS_KM } from '../../../engine/astro/constants';
import { formatNumber } from '../../../base/format';
import { repeatTracksNear } from '../../../engine/analyses/coverage/repeatCycles';
import { editOnce, useDesign } from '../../../store/designStore';
import { useForecast } from '../../../store/forecastStore';
import { Select } from '../../widgets/Select';
import { NumberField } from '../../widgets/fields/NumberField';
import { TableHead } from '../../widgets/TableHead';
import { Group } from '../../widgets/fields/Group';

const LONGEST = [3, 5, 10, 16, 30, 60].map((value) => ({ value, label: `${value} days` }));

function Cycles(): ReactNode {
  const { design, orbit } = useDeferredValue(useForecast((state) => state.forecast));
  const [mostDays, setMostDays] = useState(16);
  const tracks = useMemo(
    () => repeatTracksNear(design, orbit.semiMajorAxisKm - EARTH_RADIUS_KM, mostDays),
    [design, orbit, mostDays],
  );
  const { repeat } = design.orbit;
  return (
    <>
      <Select
        label="Longest cycle"
        help="The list holds the cycles nearest your altitude. Click one to adopt it, in the full model."
        choices={LONGEST}
        value={mostDays}
        onChange={setMostDays}
      />
      <table className="numbers choices cycles">
        <TableHead headings={['Revs/days', 'km', 'i', 'Spacing']} />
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
      </table>
      {repeat && (
        <>
          <NumberField name="orbit.repeat.revolutions" label="Revolutions" help="In one whole cycle." />
          <NumberField name="orbit.repeat.days" label="Cycle" help="Days until the track repeats." />
        </>
      )}
    </>
  );
}

export function RepeatGroup(): ReactNode {
  const repeat = useDesign((state) => state.design.orbit.repeat);
  return (
    <Group title="Repeat track" summary={repeat ? `${repeat.revolutions} in ${repeat.days} days` : 'none'}>
      <Cycles />
    </Group>
  );
}
