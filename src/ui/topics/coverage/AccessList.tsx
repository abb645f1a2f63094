import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { formatIso, formatNumber } from '../../../base/format';
import type { Site } from '../../../design/design';
import { usesConstellation } from '../../../design/uses';
import { accessSpanDays, type Access } from '../../../engine/analyses/coverage/access';
import { MINUTES_PER_DAY } from '../../../engine/astro/constants';
import { utcMsAt, type Trajectory } from '../../../engine/models/trajectory';
import { isTimeLapse, setDay, setPlaying, setScale, useClock } from '../../../store/clockStore';
import { useForecast } from '../../../store/forecastStore';
import { useSelectedSite } from '../../../store/sites';
import { accessSentence } from '../../../wording/coverage';
import { formatMinutes, formatMissionDate } from '../../../wording/format';
import { IconButton } from '../../widgets/IconButton';
import { Progress } from '../../widgets/Progress';
import { Table } from '../../widgets/Table';
import { TableHead } from '../../widgets/TableHead';
import { useJob } from '../../widgets/useJob';

const PAGE_ROWS = 8;

/** `day` is the peak of the pass, to which a click moves the clock. `startDay` is the time that is listed. */
type AccessRow = { day: number; startDay: number; cells: string[] };

function tabulate(access: Access): { headings: string[]; rows: AccessRow[] } {
  if (access.kind === 'target') {
    const rows = access.opportunities.map(({ peakDay: day, rollDeg, sunElevationDeg }) => ({
      day,
      startDay: day,
      cells: [
        Math.abs(rollDeg) < 0.05
          ? 'nadir'
          : `${formatNumber(Math.abs(rollDeg), 1)}° ${rollDeg < 0 ? 'left' : 'right'}`,
        `${formatNumber(sunElevationDeg, 1)}°`,
      ],
    }));
    return { headings: ['Opportunity (UTC)', 'Off-nadir', 'Sun elev.'], rows };
  }
  const rows = access.passes.map(({ riseDay, peakDay, setDay: endDay, peakElevationDeg }) => ({
    day: peakDay,
    startDay: riseDay,
    cells: [formatMinutes((endDay - riseDay) * MINUTES_PER_DAY), `${formatNumber(peakElevationDeg, 1)}°`],
  }));
  return { headings: ['Rise (UTC)', 'Duration', 'Max. elev.'], rows };
}

function goTo(day: number): void {
  setScale('orbit');
  setPlaying(false);
  setDay(day);
}

/** Shows the page of the list that contains the clock's date. */
function AccessTable({ access, trajectory }: { access: Access; trajectory: Trajectory }): ReactNode {
  const [{ headings, rows }] = useState(() => tabulate(access));
  const next = useClock(({ now }) => rows.findLastIndex(({ day }) => day < now.day - 1e-6) + 1);
  const first = PAGE_ROWS * Math.floor(Math.min(next, rows.length - 1) / PAGE_ROWS);
  const turnPage = (row: number, fallbackDay: number): void => goTo(rows[row]?.day ?? fallbackDay);
  const [fromDay, toDay] = access.spanDays;
  const isConstellation = useForecast(({ forecast }) => usesConstellation(forecast.design));
  return (
    <>
      <div className="button-row">
        <p>
          {isConstellation && 'Satellite 1 only. '}
          {accessSentence(access, trajectory)}
        </p>
        <IconButton
          icon={ChevronLeft}
          label="Earlier"
          disabled={first <= 0 && fromDay === 0}
          onClick={() => turnPage(first - 1, fromDay - 1e-3)}
        />
        <IconButton
          icon={ChevronRight}
          label="Later"
          disabled={first + PAGE_ROWS >= rows.length && toDay === trajectory.endDay}
          onClick={() => turnPage(first + PAGE_ROWS, toDay)}
        />
      </div>
      <Table className="numbers choices" hidden={rows.length === 0}>
        <TableHead headings={headings} />
        <tbody>
          {rows.slice(first, first + PAGE_ROWS).map(({ day, startDay, cells }, index) => (
            <tr key={day} aria-current={first + index === next} onClick={() => goTo(day)}>
              <th scope="row">
                <button>{`${formatMissionDate(trajectory, startDay)} ${formatIso(utcMsAt(trajectory, startDay)).slice(11, 19)}`}</button>
              </th>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </>
  );
}

/** Lists the chosen target's imaging opportunities, or the chosen station's passes in the clock's month. */
export function AccessList({ kind }: { kind: Site['kind'] }): ReactNode {
  const { design, trajectory } = useForecast((state) => state.forecast);
  const site = design.sites[useSelectedSite(design.sites, kind)];
  const [settledDay, setSettledDay] = useState(0);
  const startDay = useClock((clock) =>
    isTimeLapse(clock) || !site ? settledDay : accessSpanDays(site, trajectory, clock.now.day)[0],
  );
  if (startDay !== settledDay) setSettledDay(startDay);
  const { camera } = design;
  const request = useMemo(
    () => (site ? { trajectory, camera, site, spanDays: accessSpanDays(site, trajectory, startDay) } : null),
    [trajectory, camera, site, startDay],
  );
  const { value: access, of, progress } = useJob('computeAccess', request);
  return (
    site && (
      <div className="access" aria-busy={progress !== null}>
        <h3 className="ruled">
          {kind === 'target' ? 'Imaging opportunities' : 'Passes'} at {site.name}
        </h3>
        {access && of && (
          <AccessTable
            key={JSON.stringify([of.site, of.spanDays])}
            access={access}
            trajectory={of.trajectory}
          />
        )}
        <Progress label="Finding passes" fraction={progress} />
      </div>
    )
  );
}
