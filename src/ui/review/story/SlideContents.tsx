import { useEffect, useState, type ReactNode } from 'react';
import { usePage } from '../../../store/pageStore';
import { PALETTES } from '../../../store/palette';
import type { SlideContent } from '../../topics/chapter';
import { TimeChart } from '../../widgets/charts/TimeChart';
import { DataTable } from '../../widgets/DataTable';

function Picture({ picture, label }: Extract<SlideContent, { picture: unknown }>): ReactNode {
  const theme = usePage((page) => page.theme);
  const [url, setUrl] = useState('');
  useEffect(() => {
    let isCurrent = true;
    void Promise.resolve(picture(PALETTES[theme])).then(
      (canvas) => isCurrent && setUrl(canvas.toDataURL('image/jpeg', 0.92)),
    );
    return () => void (isCurrent = false);
  }, [picture, theme]);
  return url ? <img src={url} alt={label} /> : <div aria-busy />;
}

/** The tables, pictures and charts of a slide. The charts fill the remaining space. */
export function SlideContents({ contents }: { contents: readonly SlideContent[] }): ReactNode {
  const charts = contents.flatMap((content) => ('chart' in content ? [content.chart] : []));
  return (
    <div className="exhibit" tabIndex={0}>
      {contents.map((content, index) =>
        'table' in content ? (
          <DataTable key={index} {...content.table} />
        ) : (
          'picture' in content && <Picture key={index} {...content} />
        ),
      )}
      {charts.map((spec) => (
        <TimeChart key={spec.title} spec={spec} />
      ))}
    </div>
  );
}
