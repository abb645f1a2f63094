import { useMemo, type ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import type { Design } from '../../../design/design';
import type { Analyses, Forecast } from '../../../engine/assessment/parts';
import { useAnalyses } from '../../../store/analysesStore';
import { editOnce } from '../../../store/designStore';
import { useMonteCarloOf } from '../../../store/monteCarloStore';
import { usePins } from '../../../store/pinStore';
import { disposalText, formatMps } from '../../../wording/budget';
import { joinSentences } from '../../../wording/format';
import { lifetimeConclusion } from '../../../wording/lifetime';
import { confidentDisposalSentence, reentryIntervalSentence } from '../../../wording/monteCarlo';
import { ChartStack } from '../../widgets/charts/ChartStack';
import { DataTable } from '../../widgets/DataTable';
import { Evidence } from '../../widgets/Evidence';
import { altitudeCharts } from '../drift/driftCharts';
import { naturalReentrySentence, reentryCharts } from '../monteCarlo/monteCarloViews';

const withoutClassicCurve = (forecast: Forecast): Forecast =>
  forecast.design.model === 'full' ? { ...forecast, classic: null } : forecast;

function DisposalOptions({ design, options }: { design: Design; options: Analyses['disposals'] }): ReactNode {
  if (!options) return null;
  const rows = options
    .filter(({ kind }, index) => kind !== 'graveyard' || index > 0)
    .map(({ kind, withinYears, deltaVMps, perigeeKm }) => [
      kind === 'graveyard' ? 'Graveyard orbit' : `Re-entry within ${withinYears} years`,
      perigeeKm === null ? 'no burn needed' : formatMps(deltaVMps),
      perigeeKm === null ? '–' : `${formatNumber(perigeeKm)} km`,
      design.disposalYears === withinYears ? (
        perigeeKm === null ? (
          '–'
        ) : (
          'Planned'
        )
      ) : (
        <button
          className="link"
          aria-label={
            kind === 'graveyard'
              ? 'Plan this graveyard orbit'
              : `Plan this re-entry within ${withinYears} years`
          }
          onClick={() => editOnce('disposalYears', { disposalYears: withinYears })}
        >
          Plan this
        </button>
      ),
    ]);
  return (
    <DataTable
      label="Disposal options"
      head={['Disposal option', 'Δv', 'Perigee after burn', 'Status']}
      rows={rows}
    />
  );
}

export function LifetimePanel(): ReactNode {
  const { value: analyses, of: forecast, progress } = useAnalyses();
  const monteCarlo = useMonteCarloOf(forecast);
  const pins = usePins((state) => state.pins);
  const charts = useMemo(
    () =>
      forecast
        ? [
            ...altitudeCharts({
              forecast: withoutClassicCurve(forecast),
              analyses: null,
              pins,
              monteCarlo,
            }).slice(0, 1),
            ...(monteCarlo ? reentryCharts(forecast, monteCarlo) : []),
          ]
        : [],
    [forecast, pins, monteCarlo],
  );
  if (!forecast || !analyses) return <Evidence conclusion={null} isBusy />;
  const { design, full } = forecast;
  return (
    <Evidence
      isBusy={progress !== null}
      conclusion={lifetimeConclusion(forecast, analyses.naturalDecayDays)}
      detail={joinSentences(
        full && monteCarlo && reentryIntervalSentence(monteCarlo, full.trajectory),
        monteCarlo && naturalReentrySentence(forecast, monteCarlo),
        analyses.disposal?.kind === 'reentry' &&
          `The planned burn of ${formatMps(analyses.disposal.deltaVMps)} brings ${disposalText(analyses.disposal)}.`,
        confidentDisposalSentence(design, monteCarlo),
        design.model === 'classic' &&
          full &&
          'The re-entry date and the disposal options come from the full model.',
      )}
    >
      <ChartStack charts={charts} />
      <DisposalOptions design={design} options={analyses.disposals} />
    </Evidence>
  );
}
