import { useMemo, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { stationsOf, usesConstellation } from '../../../design/uses';
import { useDesign } from '../../../store/designStore';
import { useForecast } from '../../../store/forecastStore';
import { contactSentences } from '../../../wording/contact';
import { ChartStack } from '../../widgets/charts/ChartStack';
import { DataTable } from '../../widgets/DataTable';
import { download } from '../../widgets/download';
import { Evidence } from '../../widgets/Evidence';
import { Progress } from '../../widgets/Progress';
import { useJob, useJobStore } from '../../widgets/useJob';
import { AccessList } from '../coverage/AccessList';
import { contactCharts, contactTable, passDurationTable } from './contactViews';

function SavePasses(): ReactNode {
  const job = useJobStore('passesCsv', (csv) => download(`\ufeff${csv}`, 'csv', 'passes'));
  const progress = useStore(job, (state) => state.progress);
  const save = (): void => job.request(null, useDesign.getState().design);
  return (
    <>
      <button className="outlined" disabled={progress !== null} onClick={save}>
        Save passes as CSV
      </button>
      <Progress label="Listing passes" fraction={progress} />
    </>
  );
}

export function ContactPanel(): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  const { value: contact, progress } = useJob('contact', forecast.design);
  const charts = useMemo(() => (contact ? contactCharts(forecast, contact) : []), [forecast, contact]);
  if (stationsOf(forecast.design).length === 0)
    return (
      <Evidence
        conclusion="This design has no ground station yet."
        detail="Add one under Ground stations, or click the globe."
      />
    );
  const [conclusion, ...details] = contact ? contactSentences(contact, forecast.trajectory) : [];
  return (
    <Evidence conclusion={conclusion} detail={details.join(' ')} isBusy={progress !== null}>
      <Progress label="Finding passes" fraction={progress} />
      <ChartStack charts={charts} />
      {contact && (
        <>
          <DataTable {...contactTable(contact)} />
          <DataTable {...passDurationTable(contact)} />
          <small>
            Daily figures are averages over the design life. Overlapping passes count as one
            {usesConstellation(forecast.design) && ', whichever satellite makes them'}.
          </small>
          <AccessList kind="station" />
          <SavePasses />
        </>
      )}
    </Evidence>
  );
}
