import { useEffect, useState, type CSSProperties, type ReactNode } from 'react';
import type { Content } from '../../topics/chapter';
import { TimeChart } from '../../widgets/charts/TimeChart';
import { DataTable } from '../../widgets/DataTable';
import { FigureView } from '../../widgets/figures/FigureView';
import { isSideBySide, type SlideLayout } from './slideLayout';

function Picture({ picture, label }: Extract<Content, { picture: unknown }>): ReactNode {
  const [url, setUrl] = useState('');
  useEffect(() => {
    let isCurrent = true;
    void picture().then((canvas) => isCurrent && setUrl(canvas.toDataURL('image/jpeg', 0.92)));
    return () => void (isCurrent = false);
  }, [picture]);
  return url ? <img src={url} alt={label} /> : <div aria-busy />;
}

/** The tables, pictures and charts of a slide. */
export function SlideContents({
  layout,
  contents,
}: {
  layout: SlideLayout;
  contents: readonly Content[];
}): ReactNode {
  const rowCount = Math.max(
    0,
    ...contents.map((content) => ('table' in content ? content.table.rows.length : 0)),
  );
  return (
    <div
      className={isSideBySide(layout, contents) ? 'exhibit side-by-side' : 'exhibit'}
      style={{ '--rows': rowCount } as CSSProperties}
      tabIndex={0}
    >
      {contents.map((content, index) => {
        if ('table' in content) return <DataTable key={index} {...content.table} />;
        if ('chart' in content)
          return <TimeChart key={index} spec={content.chart} isStill={layout === 'wide'} />;
        return 'figure' in content ? (
          <FigureView key={index} figure={content.figure} />
        ) : (
          <Picture key={index} {...content} />
        );
      })}
    </div>
  );
}
