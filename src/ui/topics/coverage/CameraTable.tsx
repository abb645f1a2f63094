import type { ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import { groundSampleDistanceM, swathKm } from '../../../engine/analyses/coverage/camera';
import type { Forecast } from '../../../engine/assessment/parts';
import { EARTH_RADIUS_KM, NEAR_CIRCULAR_BELOW } from '../../../engine/astro/constants';
import { valueAt } from '../../../engine/models/trajectory';
import { Live } from '../../widgets/Live';
import { TableHead } from '../../widgets/TableHead';

export function cameraRows({
  design: { camera },
  trajectory,
}: Forecast): { label: string; help: string; show: (day: number) => string }[] {
  const heightKm = (day: number): number => valueAt(trajectory, 'semiMajorAxisKm', day) - EARTH_RADIUS_KM;

  return [
    {
      label: 'Ground sample',
      help: 'One pixel on the ground, straight down at the equator, from the mean altitude.',
      show: (day) => `${formatNumber(groundSampleDistanceM(camera, heightKm(day)), 2)} m`,
    },
    {
      label: 'Swath',
      help: 'The width of a picture straight down, on a curved Earth.',
      show: (day) => `${formatNumber(swathKm(camera, heightKm(day)), 1)} km`,
    },
    {
      label: 'Reach by rolling',
      help: 'The width of the strip that the camera can turn to.',
      show: (day) => `${formatNumber(swathKm(camera, heightKm(day), camera.greatestRollDeg))} km`,
    },
  ];
}

export function CameraTable({ forecast }: { forecast: Forecast }): ReactNode {
  return (
    <table className="numbers camera">
      <TableHead
        headings={[
          forecast.orbit.eccentricity < NEAR_CIRCULAR_BELOW ? 'Camera' : 'At mean altitude',
          'Now',
          'End of life',
        ]}
      />
      <tbody>
        {cameraRows(forecast).map(({ label, help, show }) => (
          <tr key={label} tabIndex={0} data-help={help}>
            <th scope="row">{label}</th>
            <td>
              <Live text={({ day }) => show(day)} />
            </td>
            <td>{show(forecast.trajectory.endDay)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
