import { useEffect, useState, type ReactNode } from 'react';
import { usePage } from '../../../store/pageStore';
import { PALETTES } from '../../../store/palette';
import type { SlideContent } from '../../topics/chapter';
import { ChartRow } from '../../widgets/charts/ChartRow';
import { DataTable } from '../../widgets/DataTable';

function Picture({ picture, label }: Extract<SlideContent, { picture: unknown }>): ReactNode {
  const theme = usePage((page) => page.theme);
  const [url, setUrl] = useState('');
  useEffect(() => {
    let isWanted = true;
    void Promise.resolve(picture(PALETTES[theme])).then(
      (canvas) => isWanted && setUrl(canvas.toDataURL('image/jpeg', 0.92)),
    );
    return () => void (isWanted = false);
  }, [picture, theme]);
  return url ? <img src={url} alt={label} /> : <div aria-busy />;
}

/** What stands beside the scene in a step. Charts share one legend, and take the room that is left. */
export function SlideContents({ contents }: { contents: readonly SlideContent[] }): ReactNode {
  const charts = contents.flatMap((piece) => ('chart' in piece ? [piece.chart] : []));
  return (
    <div className="exhibit" tabIndex={0}>
      {contents.map((piece, index) =>
        'table' in piece ? (
          <DataTable key={index} {...piece.table} />
        ) : (
          'picture' in piece && <Picture key={index} {...piece} />
        ),
      )}
      {charts.length > 0 && <ChartRow charts={charts} />}
    </div>
  );
}
