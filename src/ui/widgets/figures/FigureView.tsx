import { useCallback, useMemo, useState, type ReactNode, type RefCallback } from 'react';
import { usePage } from '../../../store/pageStore';
import { PALETTES } from '../../../store/palette';
import type { Canvas, Figure } from './figure';
import { writeSvg } from './writeSvg';

/** Shows a figure as SVG. `writeSvg` escapes all text. */
export function SvgFigure({ figure, canvas }: { figure: Figure; canvas: Canvas }): ReactNode {
  const markup = useMemo(() => ({ __html: writeSvg(figure, canvas) }), [figure, canvas]);
  return <div className="svg-figure" dangerouslySetInnerHTML={markup} />;
}

interface FigureViewProps {
  readonly figure: Figure;
  /** Returns controls to lay over the figure. */
  readonly overlay?: (canvas: Canvas) => ReactNode;
}

/** Draws a figure at the size of its element, in the page's theme. */
export function FigureView({ figure, overlay }: FigureViewProps): ReactNode {
  const theme = usePage((page) => page.theme);
  const [size, setSize] = useState<Omit<Canvas, 'palette'> | null>(null);
  const observe: RefCallback<HTMLElement> = useCallback((element: HTMLElement) => {
    const observer = new ResizeObserver(() =>
      setSize({
        width: element.clientWidth,
        height: element.clientHeight,
        fontSize: parseFloat(getComputedStyle(element).fontSize),
      }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const canvas = useMemo(
    () => size && size.width > 100 && { ...size, palette: PALETTES[theme] },
    [size, theme],
  );
  return (
    <div ref={observe} className="figure-view">
      {canvas && <SvgFigure figure={figure} canvas={canvas} />}
      {canvas && overlay?.(canvas)}
    </div>
  );
}
