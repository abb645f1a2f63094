import { useMemo, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Site } from '../../../design/design';
import { usesConstellation } from '../../../design/uses';
import { useDesign } from '../../../store/designStore';
import { useForecast } from '../../../store/forecastStore';
import { showDialog } from '../../../store/pageStore';
import { addSites } from '../../../store/sites';
import { contactSentence } from '../../../wording/contact';
import { CaptionedCharts } from '../../widgets/charts/CaptionedCharts';
import { DataTable } from '../../widgets/DataTable';
import { download } from '../../widgets/download';
import { NumberField } from '../../widgets/fields/NumberField';
import { RequirementField } from '../../widgets/fields/RequirementField';
import { Progress } from '../../widgets/Progress';
import type { Choice } from '../../widgets/Segmented';
import { Select } from '../../widgets/Select';
import { useJob, useJobStore } from '../../widgets/useJob';
import { contactCharts, contactTable } from './contactViews';

/** Well-known ground stations. The positions are accurate to about a kilometre. */
const STATIONS = (
  [
    ['Svalbard', 78.23, 15.41],
    ['Inuvik', 68.32, -133.55],
    ['Kiruna', 67.88, 21.07],
    ['Fairbanks', 64.86, -147.85],
    ['Matera', 40.65, 16.7],
    ['Wallops', 37.94, -75.46],
    ['Hartebeesthoek', -25.89, 27.69],
    ['Dongara', -29.05, 115.35],
    ['Awarua', -46.53, 168.38],
    ['Punta Arenas', -52.94, -70.86],
    ['Troll', -72.01, 2.54],
  ] as const
).map(([name, latitudeDeg, longitudeDeg]): Choice<Site | null> => ({
  label: name,
  value: { name, kind: 'station', latitudeDeg, longitudeDeg, maskDeg: 5 },
}));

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

export function ContactTab(): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  const { value: contact, progress } = useJob('contact', forecast.design);
  const charts = useMemo(() => contact && contactCharts(forecast, contact), [forecast, contact]);
  return (
    <div className="inputs-first with-table">
      <div className="aside">
        <NumberField
          name="downlinkMbps"
          label="Downlink rate"
          blank="none"
          step={5}
          help="The useful data rate to a ground station during a pass."
        />
        <RequirementField name="gigabytesPerDay" />
        <RequirementField name="contactGapHours" />
        <Select
          bare
          label="Well-known station"
          choices={[
            { value: null, label: 'Add a well-known station…' },
            ...STATIONS.filter(
              ({ label }) =>
                !forecast.design.sites.some(({ name, kind }) => kind === 'station' && name === label),
            ),
          ]}
          value={null}
          onChange={(site) => site && addSites({ sites: [site], errors: [] })}
        />
        <button className="outlined" onClick={() => showDialog('sites')}>
          Paste or open a list…
        </button>
        {contact && <SavePasses />}
        <small>Edit a station or its elevation mask under Coverage.</small>
        <Progress label="Finding passes" fraction={progress} />
      </div>
      {contact && charts ? (
        <>
          <CaptionedCharts sentence={contactSentence(contact, forecast.trajectory)} charts={charts} />
          <div className="aside" tabIndex={0}>
            <DataTable {...contactTable(contact)} />
            <small>
              Daily figures are averages over the design life. Overlapping passes count once
              {usesConstellation(forecast.design) && ', whichever satellite makes them'}.
            </small>
          </div>
        </>
      ) : (
        progress === null && <p className="placeholder">Add a ground station here, or click the globe.</p>
      )}
    </div>
  );
}
