import { useMemo, useState, type ReactNode } from 'react';
import type { Site } from '../../../design/design';
import { usesFleet } from '../../../design/uses';
import { useDesign } from '../../../store/designStore';
import { newLane } from '../../../store/lanes';
import { showDialog } from '../../../store/pageStore';
import { useResult } from '../../../store/resultStore';
import { addSites } from '../../../store/sites';
import { contactSentence } from '../../../wording/topics';
import { Told } from '../../widgets/charts/Told';
import { DataTable } from '../../widgets/DataTable';
import { download } from '../../widgets/download';
import { NumberField } from '../../widgets/fields/NumberField';
import { Progress } from '../../widgets/Pending';
import type { Choice } from '../../widgets/Segmented';
import { Select } from '../../widgets/Select';
import { useJob } from '../../widgets/useJob';
import { contactCharts, contactTable } from './contactViews';

/** Each to a kilometre or so. */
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
  const [lane] = useState(newLane);
  const [progress, setProgress] = useState<number | null>(null);
  const save = (): void => {
    setProgress(0);
    lane.run('passesCsv', useDesign.getState().design, {
      progress: setProgress,
      failed: () => setProgress(null),
      done(csv) {
        setProgress(null);
        download(`\ufeff${csv}`, 'csv', 'passes');
      },
    });
  };
  return (
    <>
      <button className="outlined" disabled={progress !== null} onClick={save}>
        Save passes as CSV
      </button>
      <Progress label="Listing passes" share={progress} />
    </>
  );
}

export function ContactTab(): ReactNode {
  const result = useResult((state) => state.result);
  const { value: contact, progress } = useJob('contact', result.design);
  const charts = useMemo(() => contact && contactCharts(result, contact), [result, contact]);
  return (
    <div className="inputs-first with-table">
      <div className="aside">
        <NumberField
          name="downlinkMbps"
          label="Downlink"
          blank="none"
          step={5}
          help="The useful data rate during a pass."
        />
        <NumberField
          name="requirements.gigabytesPerDay"
          label="Least data a day"
          blank="any"
          help="A requirement, on the leanest month of the life."
        />
        <NumberField
          name="requirements.contactGapHours"
          label="Longest gap"
          blank="any"
          help="A requirement: the longest time with no station in view."
        />
        <Select
          bare
          label="Well-known station"
          choices={[
            { value: null, label: 'Add a well-known station…' },
            ...STATIONS.filter(
              ({ label }) =>
                !result.design.sites.some(({ name, kind }) => kind === 'station' && name === label),
            ),
          ]}
          value={null}
          onChange={(site) => site && addSites({ sites: [site], faults: [] })}
        />
        <button className="outlined" onClick={() => showDialog('sites')}>
          Paste or open a list…
        </button>
        {contact && <SavePasses />}
        <small>Edit a station or its mask under Coverage.</small>
        <Progress label="Finding passes" share={progress} />
      </div>
      {contact && charts ? (
        <>
          <Told sentence={contactSentence(contact, result.timeline)} charts={charts} />
          <div className="aside" tabIndex={0}>
            <DataTable {...contactTable(contact)} />
            <small>
              Over the whole life. Passes that overlap count once
              {usesFleet(result.design) && ', whichever satellite makes them'}.
            </small>
          </div>
        </>
      ) : (
        progress === null && <p className="stand-in">Add a ground station here, or click the globe.</p>
      )}
    </div>
  );
}
