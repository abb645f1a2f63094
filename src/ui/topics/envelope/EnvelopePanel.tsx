import { useMemo, useState, type ReactNode } from 'react';
import { formatClock, formatExactClock, formatNumber } from '../../../base/format';
import { contains } from '../../../engine/assessment/envelope/intervals';
import { hasEnvelope } from '../../../engine/assessment/envelope/launchOrbit';
import type { NodeName } from '../../../engine/astro/time';
import type { CsvCell } from '../../../files/csv';
import { useForecast } from '../../../store/forecastStore';
import { usePage } from '../../../store/pageStore';
import { useTradeMap } from '../../../store/tradeStore';
import {
  envelopeConclusion,
  envelopeDetail,
  envelopeScopeSentence,
  nodeHoursAfter,
} from '../../../wording/envelope';
import { joinSentences } from '../../../wording/format';
import { listRequirements, requirementLabel } from '../../../wording/requirements';
import { SaveButtons } from '../../widgets/charts/SaveButtons';
import { DataTable } from '../../widgets/DataTable';
import { Evidence } from '../../widgets/Evidence';
import type { Point } from '../../widgets/figures/figure';
import { FigureView } from '../../widgets/figures/FigureView';
import { Progress } from '../../widgets/Progress';
import { EnvelopeCursor } from './EnvelopeCursor';
import { envelopeFigure } from './envelopeFigure';
import { envelopeFrame, frameScale } from './envelopeFrame';
import { offersTable } from './offers';
import { useBackground } from './useBackground';
import { useEnvelope, type EnvelopeView } from './useEnvelope';

/** Describes the launch under the cursor, from the nearest column. */
function readingAt(
  { origin: { design }, columns }: EnvelopeView,
  [offsetMin, km]: Point,
  node: NodeName,
): string {
  const [nearest] = columns.toSorted(
    (a, b) => Math.abs(a.offsetMin - offsetMin) - Math.abs(b.offsetMin - offsetMin),
  );
  const failing = (nearest?.requirements ?? [])
    .filter(({ passing }) => !passing.some((range) => contains(range, km)))
    .map(({ key }) => key);
  const side = nearest?.ranges.some((range) => contains(range, km))
    ? 'inside the envelope'
    : 'outside the envelope';
  const launch = `${formatNumber(km)} km, ${formatClock(nodeHoursAfter(design, offsetMin, node))}`;
  return `${launch} is ${side}${side.startsWith('outside') && failing.length > 0 ? ` on ${listRequirements(failing)}` : ''}.`;
}

const envelopeRows = ({ origin: { design }, columns }: EnvelopeView): CsvCell[][] => [
  ['LTAN', 'From (km)', 'To (km)', 'Lower limit', 'Upper limit'],
  ...columns.flatMap(({ offsetMin, ranges }) =>
    ranges.map(({ fromKm, toKm, lowerLimit, upperLimit }) => [
      formatExactClock(nodeHoursAfter(design, offsetMin, 'ascending')),
      fromKm,
      toKm,
      ...[lowerLimit, upperLimit].map((key) => key && requirementLabel(key)),
    ]),
  ),
];

function EnvelopeChart({ envelope, node }: { envelope: EnvelopeView; node: NodeName }): ReactNode {
  const [cursor, setCursor] = useState<Point | null>(null);
  const frame = useMemo(() => envelopeFrame(envelope), [envelope]);
  const background = useBackground(envelope, frame);
  const figure = useMemo(
    () => envelopeFigure(envelope, frame, node, background),
    [envelope, frame, node, background],
  );
  return (
    <>
      <figure className="envelope" aria-label="Envelope chart" data-columns={envelope.columns.length}>
        <FigureView
          figure={figure}
          overlay={(canvas) => (
            <EnvelopeCursor
              envelope={envelope}
              scale={frameScale(frame, canvas, background !== undefined)}
              cursor={cursor}
              onMove={setCursor}
            />
          )}
        />
        <SaveButtons title="Envelope" figure={() => figure} rows={() => envelopeRows(envelope)} />
      </figure>
      <p className="detail envelope-reading" role="status">
        {cursor
          ? joinSentences(readingAt(envelope, cursor, node), background?.valueText(cursor))
          : 'Each boundary is hatched on its failing side. Click a point to adopt that launch.'}
      </p>
    </>
  );
}

export function EnvelopePanel(): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  const node = usePage((page) => page.node);
  const { envelope, progress } = useEnvelope({ isProgressive: true });
  const mapProgress = useTradeMap((state) => state.progress);
  if (!envelope)
    return (
      <Evidence
        conclusion={
          hasEnvelope(forecast)
            ? 'The envelope could not be computed.'
            : envelopeConclusion(forecast, null, node)
        }
        detail="Under Launch date, a heat map compares this orbit with higher and lower ones."
      />
    );
  return (
    <Evidence
      conclusion={envelope.isComplete ? envelopeConclusion(forecast, envelope, node) : null}
      detail={
        envelope.isComplete ? envelopeDetail(forecast, envelope, node) : envelopeScopeSentence(forecast)
      }
    >
      <EnvelopeChart envelope={envelope} node={node} />
      <DataTable {...offersTable(envelope.offers, node)} />
      <Progress label="Computing the envelope" fraction={progress ?? mapProgress} />
    </Evidence>
  );
}
