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
          label="Satellites"
          help="The total number of satellites in the Walker constellation, up to 48. The first is on the design’s own orbit."
        />
        <NumberField
          name="constellation.planes"
          label="Planes"
          help="The number of orbit planes. Each plane holds the same number of satellites."
        />
        {planes > 1 && (
          <>
            <NumberField
              name="constellation.phasing"
              label="Phasing"
              help="The Walker phasing factor F. The satellites of each plane lead those of the plane before by F × 360° / the number of satellites."
            />
            <NumberField
              name="constellation.nodeSpreadDeg"
              label="RAAN spread"
              step={15}
              help="The planes’ ascending nodes are spaced evenly eastward over this angle. 15° is one hour of node time."
            />
          </>
        )}
      </div>
      {usesConstellation(forecast.design) ? (
        <>
          <CaptionedCharts sentence={constellationSentences(forecast).join(' ')} charts={charts} />
          <div className="aside" tabIndex={0}>
            <DataTable {...planesTable(forecast, analyses, node)} />
          </div>
        </>
      ) : (
        <p className="placeholder">
          Add satellites to form a Walker constellation. Revisit and Contact then count them all.
        </p>
      )}
    </div>
  );
}
