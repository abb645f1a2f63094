import { useMemo, type ReactNode } from 'react';
import { usesConstellation } from '../../../design/uses';
import { useCurrentResults } from '../../../store/currentResults';
import { ChartStack } from '../../widgets/charts/ChartStack';
import { DataTable } from '../../widgets/DataTable';
import { Evidence } from '../../widgets/Evidence';
import { constellationSentences, planesChart, planesTable } from './constellationViews';

export function ConstellationPanel(): ReactNode {
  const { forecast, analyses, node } = useCurrentResults();
  const charts = useMemo(() => [planesChart(forecast, node)], [forecast, node]);
  if (!usesConstellation(forecast.design))
    return (
      <Evidence
        conclusion="This design has one satellite."
        detail="Add satellites to form a Walker constellation. Revisit and Contact then count them all."
      />
    );
  const [conclusion, detail] = constellationSentences(forecast);
  return (
    <Evidence conclusion={conclusion} detail={detail}>
      <ChartStack charts={charts} />
      <DataTable {...planesTable(forecast, analyses, node)} />
    </Evidence>
  );
}
