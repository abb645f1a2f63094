import type { ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import { groundSampleDistanceM, swathKm } from '../../../engine/analyses/coverage/camera';
import type { Forecast } from '../../../engine/assessment/parts';
import { EARTH_RADIUS_KM } from '../../../engine/astro/constants';
import { valueAt } from '../../../engine/models/trajectory';
import { ClockText } from '../../widgets/ClockText';
import { Table } from '../../widgets/Table';
import { TableHead } from '../../widgets/TableHead';

type CameraRow = { label: string; help: string; format: (day: number) => string };

export function cameraRows({ design: { camera }, trajectory }: Forecast): CameraRow[] {
  const heightKm = (day: number): number => valueAt(trajectory, 'semiMajorAxisKm', day) - EARTH_RADIUS_KM;

  return [
    {
      label: 'GSD',
      help: 'The ground sample distance is the size of one pixel on the ground, at nadir over the equator, from the mean altitude.',
      format: (day) => `${formatNumber(groundSampleDistanceM(camera, heightKm(day)), 2)} m`,
    },
    {
      label: 'Swath width',
      help: 'The width of an image taken straight down, allowing for the Earth’s curvature.',
      format: (day) => `${formatNumber(swathKm(camera, heightKm(day)), 1)} km`,
    },
    {
      label: 'Field of regard',
      help: 'The width of the ground strip that the camera can reach by pointing off nadir.',
      format: (day) => `${formatNumber(swathKm(camera, heightKm(day), camera.greatestRollDeg))} km`,
    },
  ];
}

export function CameraTable({ forecast }: { forecast: Forecast }): ReactNode {
  return (
    <Table className="numbers camera">
      <TableHead headings={['At the mean altitude', 'Now', 'End of life']} />
      <tbody>
        {cameraRows(forecast).map(({ label, help, format }) => (
          <tr key={label} tabIndex={0} data-help={help}>
            <th scope="row">{label}</th>
            <td>
              <ClockText text={({ day }) => format(day)} />
            </td>
            <td>{format(forecast.trajectory.endDay)}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
