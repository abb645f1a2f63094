import type { ReactNode } from 'react';
import type { Site } from '../../../design/design';
import { stationsOf } from '../../../design/uses';
import { useDesign } from '../../../store/designStore';
import { addSites } from '../../../store/sites';
import { Group } from '../../widgets/fields/Group';
import { NumberField } from '../../widgets/fields/NumberField';
import { RequirementField } from '../../widgets/fields/RequirementField';
import type { Choice } from '../../widgets/Segmented';
import { Select } from '../../widgets/Select';
import { SiteEditor } from '../coverage/SiteEditor';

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

export function ContactInputs(): ReactNode {
  const stations = stationsOf(useDesign((state) => state.design));
  return (
    <>
      <Group title="Ground stations" summary={String(stations.length || 'none')} openIn>
        <Select
          bare
          label="Add a well-known station"
          choices={[
            { value: null, label: 'Add a well-known station…' },
            ...STATIONS.filter(({ label }) => !stations.some(({ name }) => name === label)),
          ]}
          value={null}
          onChange={(site) => site && addSites([site])}
        />
        <SiteEditor kind="station" />
      </Group>
      <Group title="Downlink and requirements" openIn>
        <NumberField
          name="downlinkMbps"
          label="Downlink rate"
          blank="none"
          step={5}
          help="The useful data rate to a ground station during a pass."
        />
        <RequirementField name="gigabytesPerDay" />
        <RequirementField name="contactGapHours" />
      </Group>
    </>
  );
}
