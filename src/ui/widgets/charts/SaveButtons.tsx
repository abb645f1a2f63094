import { ImageDown, Sheet } from 'lucide-react';
import type { ReactNode } from 'react';
import { writeCsv, type CsvCell } from '../../../files/csv';
import { usePage } from '../../../store/pageStore';
import { PALETTES, type Palette } from '../../../store/palette';
import { download, withExportErrors } from '../download';
import { IconButton } from '../IconButton';
import { pngOf } from '../canvas';

type Exporters = typeof import('./chartExport');

interface SaveButtonsProps {
  readonly title: string;
  readonly picture: (
    exporters: Exporters,
    palette: Palette,
  ) => HTMLCanvasElement | Promise<HTMLCanvasElement>;
  readonly rows: (exporters: Exporters) => CsvCell[][];
}

const load = (): Promise<Exporters> => import('./chartExport');

/** Saves a chart as a picture, or its data as CSV. */
export function SaveButtons({ title, picture, rows }: SaveButtonsProps): ReactNode {
  const savePicture = withExportErrors(async () =>
    download(await pngOf(await picture(await load(), PALETTES[usePage.getState().theme])), 'png', title),
  );
  // The byte-order mark makes Excel read the file as UTF-8.
  const saveData = withExportErrors(async () =>
    download(`\ufeff${writeCsv(rows(await load()))}`, 'csv', title),
  );
  return (
    <span className="save-buttons">
      <IconButton icon={ImageDown} label={`Save ${title} as a picture`} onClick={savePicture} />
      <IconButton icon={Sheet} label={`Save ${title} as CSV`} onClick={saveData} />
    </span>
  );
}
