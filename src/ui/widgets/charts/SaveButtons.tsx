import { ImageDown, Sheet, Spline } from 'lucide-react';
import type { ReactNode } from 'react';
import { writeCsv, type CsvCell } from '../../../files/csv';
import { usePage } from '../../../store/pageStore';
import { PALETTES } from '../../../store/palette';
import { download, withExportErrors } from '../download';
import type { Figure } from '../figures/figure';
import { figurePng, figureSvg } from '../figures/saveFigure';
import { IconButton } from '../IconButton';

interface SaveButtonsProps {
  readonly title: string;
  readonly figure: () => Figure;
  readonly rows: () => CsvCell[][];
}

/** Saves a chart as a picture or as vector graphics, or its data as CSV. */
export function SaveButtons({ title, figure, rows }: SaveButtonsProps): ReactNode {
  const palette = PALETTES[usePage((page) => page.theme)];
  const saveAs = (extension: string, content: () => BlobPart | Promise<BlobPart>): (() => void) =>
    withExportErrors(async () => download(await content(), extension, title));
  return (
    <span className="save-buttons">
      <IconButton
        icon={ImageDown}
        label={`Save ${title} as a picture`}
        onClick={saveAs('png', () => figurePng(figure(), palette))}
      />
      {/* A vector figure goes into a document, so it has the colours for white paper. */}
      <IconButton
        icon={Spline}
        label={`Save ${title} as SVG`}
        onClick={saveAs('svg', () => figureSvg(figure(), PALETTES.light))}
      />
      {/* The byte-order mark makes Excel read the file as UTF-8. */}
      <IconButton
        icon={Sheet}
        label={`Save ${title} as CSV`}
        onClick={saveAs('csv', () => `\ufeff${writeCsv(rows())}`)}
      />
    </span>
  );
}
