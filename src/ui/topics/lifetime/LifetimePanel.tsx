import { useMemo, type ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import type { Design } from '../../../design/design';
import { DISPOSAL_RULES } from '../../../design/disposalRules';
import { plannedDisposalYears } from '../../../engine/analyses/lifetime/deadline';
import type { Analyses } from '../../../engine/assessment/parts';
import { DAYS_PER_YEAR } from '../../../engine/astro/constants';
import { useAnalyses } from '../../../store/analysesStore';
import { useDecay, useShown } from '../../../store/decayStore';
import { editOnce } from '../../../store/designStore';
import { useForecast } from '../../../store/forecastStore';
import { useReentryOf } from '../../../store/reentryStore';
import { formatMps } from '../../../wording/budget';
import {
  burnSentence,
  decayConclusion,
  ruleSentences,
  solarCycleSentence,
  solarSourceSentence,
} from '../../../wording/disposalRule';
import { joinSentences } from '../../../wording/format';
import { confidentDisposalSentence, reentryIntervalSentence } from '../../../wording/monteCarlo';
import { ChartStack } from '../../widgets/charts/ChartStack';
import { DataTable } from '../../widgets/DataTable';
import { Evidence } from '../../widgets/Evidence';
import { decayCharts, solarActivityChart } from './decayCharts';

function DisposalOptions({ design, options }: { design: Design; options: Analyses['disposals'] }): ReactNode {
  if (!options) return null;
  const rows = options
    .filter(({ kind }, index) => kind !== 'graveyard' || index > 0)
    .filter(
      ({ kind, withinYears }) =>
        kind === 'graveyard' ||
        withinYears <= (design.disposalRule ? DISPOSAL_RULES[design.disposalRule].limitYears : Infinity),
    )
    .map(({ kind, withinYears, deltaVMps, perigeeKm }) => [
      kind === 'graveyard' ? 'Graveyard orbit' : `Re-entry within ${withinYears} years`,
      perigeeKm === null ? 'no burn needed' : formatMps(deltaVMps),
      perigeeKm === null ? '–' : `${formatNumber(perigeeKm)} km`,
      plannedDisposalYears(design, design.disposalRule) === withinYears ? (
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
  const current = useForecast((state) => state.forecast);
  const decay = useShown((state) => state.decay);
  const isComputing = useDecay((state) => state.progress !== null);
  const forecast = decay?.of ?? current;
  const analyses = useAnalyses((state) => (state.of === forecast ? state.value : null));
  const reentry = useReentryOf(forecast);
  const charts = useMemo(
    () => (decay ? [...decayCharts(forecast, decay, reentry), solarActivityChart(forecast, decay)] : []),
    [forecast, decay, reentry],
  );
  if (!current.full)
    return <Evidence conclusion="The decay needs the full model, which cannot propagate this orbit." />;
  if (!decay) return <Evidence conclusion={null} isBusy />;
  const { design } = forecast;
  const hasBurnOptions =
    design.spacecraft.hasPropulsion && decay.trajectory.endDay > design.lifetimeYears * DAYS_PER_YEAR;
  return (
    <Evidence
      isBusy={isComputing}
      conclusion={decayConclusion(forecast, decay)}
      detail={joinSentences(
        burnSentence(forecast, decay),
        reentry && reentryIntervalSentence(reentry, decay.trajectory),
        solarCycleSentence(analyses?.solarCycleMedianYears),
        design.model === 'classic' && 'The decay always uses the full model.',
      )}
    >
      <ChartStack charts={charts} />
      {design.disposalRule && <p className="remark warning">{ruleSentences(forecast).join(' ')}</p>}
      {hasBurnOptions && <DisposalOptions design={design} options={analyses?.disposals ?? null} />}
      <p className="detail">
        {decay.withBurn && 'The scene follows the decay with no burn.'} {solarSourceSentence(design)}{' '}
        {confidentDisposalSentence(design, reentry)}
      </p>
    </Evidence>
  );
}
