import type { ReactNode } from 'react';
import { instantAt } from '../../../engine/models/instant';
import { usePage } from '../../../store/pageStore';
import { useForecast } from '../../../store/forecastStore';
import { cssColour } from '../../theme';
import { Live } from '../../widgets/Live';
import { TableHead } from '../../widgets/TableHead';
import { elementRowsOf } from './elementRows';

/** The elements at launch, beside their live values. */
export function ElementsTable(): ReactNode {
  const trajectory = useForecast((state) => state.forecast.trajectory);
  const launch = instantAt(trajectory, 0);
  const node = usePage((page) => page.node);
  return (
    <table className="numbers elements">
      <TableHead headings={['Elements', 'Launch', 'Now']} />
      <tbody>
        {elementRowsOf(trajectory).map(({ label, symbol, colour, help, lights, isFast, show }) => (
          <tr key={label} tabIndex={0} data-help={help} data-lights={lights}>
            <th scope="row">
              {label} <b style={{ color: colour && cssColour(colour) }}>{symbol}</b>
            </th>
            <td>{show(launch, node)}</td>
            <td>
              <Live text={(now, sweeping) => (isFast && sweeping ? '–' : show(now, node))} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
