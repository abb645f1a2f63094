import { useMemo, type ReactNode } from 'react';
import { usesConstellation } from '../../../design/uses';
import { useDesign } from '../../../store/designStore';
import { useCurrentResults } from '../../../store/currentResults';
import { CaptionedCharts } from '../../widgets/charts/CaptionedCharts';
import { DataTable } from '../../widgets/DataTable';
import { NumberField } from '../../widgets/fields/NumberField';
import { constellationSentences, planesChart, planesTable } from './constellationViews';

export function ConstellationTab(): ReactNode {
  const { forecast, analyses, node } = useCurrentResults();
  const { planes } = useDesign((state) => state.design.constellation);
  const charts = useMemo(() => [planesChart(forecast, node)], [forecast, node]);
  return (
    <div className="inputs-first with-table">
      <div className="aside">
        <NumberField
          name="constellation.satellites"
          label="How many"
          help="In a Walker pattern, up to 48. The first flies the design’s own orbit."
        />
        <NumberField
          name="constellation.planes"
          label="Planes"
          help="Each holds the same number of satellites."
        />
        {planes > 1 && (
          <>
            <NumberField
              name="constellation.phasing"
              label="Phasing"
              help="Each plane leads the one before by this many times 360° over the number of satellites."
            />
            <NumberField
              name="constellation.nodeSpreadDeg"
              label="Nodes spread over"
              step={15}
              help="The planes share this angle evenly, eastward. 15° is an hour of node time."
            />
          </>
        )}
      </div>
      {usesConstellation(forecast.design) ? (
        <>
          <CaptionedCharts sentence={constellationSentences(forecast).join(' ')} charts={charts} />
          <div className="aside" tabIndex={0}>
            <DataTable
              {...planesTable(forecast, analyses?.planeBudgets ?? [analyses?.budget ?? null], node)}
            />
          </div>
        </>
      ) : (
        <p className="stand-in">
          Add satellites to see them in the scene, and counted in Revisit and Contact.
        </p>
      )}
    </div>
  );
}
