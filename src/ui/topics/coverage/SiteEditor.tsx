import { ListPlus, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { readCoordinate } from '../../../base/readCoordinate';
import { check, quantity } from '../../../base/schemaParts';
import { allowedRange, type Site } from '../../../design/design';
import type { Edits } from '../../../design/edit';
import { editOnce, useDesign } from '../../../store/designStore';
import { selectSite, showDialog } from '../../../store/pageStore';
import { addSite, useSelectedSite } from '../../../store/sites';
import { readNumber } from '../../widgets/fields/readNumber';
import { TextField } from '../../widgets/fields/TextField';
import { IconButton } from '../../widgets/IconButton';
import { Segmented } from '../../widgets/Segmented';
import { Select } from '../../widgets/Select';

export const SITE_KINDS = [
  { value: 'target', label: 'Target' },
  { value: 'station', label: 'Ground station' },
] as const;

const COORDINATES = [
  ['latitude', 'Latitude', 'N or S'],
  ['longitude', 'Longitude', 'E or W'],
] as const;
const MASK = allowedRange('sites.maskDeg');

export function SiteEditor(): ReactNode {
  const sites = useDesign((state) => state.design.sites);
  const index = useSelectedSite(sites);
  const site = sites[index];
  const edits = (changes: Partial<Site>): Edits => ({
    sites: sites.map((one) => (one === site ? { ...one, ...changes } : one)),
  });
  return (
    <div className="site-editor">
      <div className="site-bar">
        {site ? (
          <Select
            bare
            label="Site"
            choices={sites.map(({ name }, value) => ({ value, label: `${value + 1}. ${name}` }))}
            value={index}
            onChange={selectSite}
          />
        ) : (
          <p className="muted">Click the map to add a site.</p>
        )}
        <IconButton icon={ListPlus} label="Add a list of sites" onClick={() => showDialog('sites')} />
        <IconButton
          icon={Plus}
          label="Add a site"
          onClick={() => addSite({ latitudeDeg: 0, longitudeDeg: 0 })}
        />
        {site && (
          <IconButton
            icon={Trash2}
            label="Remove this site"
            onClick={() => editOnce('sites', { sites: sites.filter((one) => one !== site) })}
          />
        )}
      </div>
      {site && (
        <div key={index}>
          <Segmented
            label="Kind of site"
            choices={SITE_KINDS}
            value={site.kind}
            onChange={(kind) => editOnce('sites', edits({ kind }))}
          />
          <TextField
            wide
            name={`sites.${index}.name`}
            label="Name"
            help="The site’s name is shown on the map and the globe."
            text={site.name}
            read={(name) => edits({ name })}
          />
          {COORDINATES.map(([axis, label, letters]) => (
            <TextField
              key={axis}
              wide
              name={`sites.${index}.${axis}`}
              label={label}
              help={`Enter decimal degrees, or degrees, minutes and seconds with ${letters}.`}
              text={String(site[`${axis}Deg`])}
              read={(text) => edits({ [`${axis}Deg`]: readCoordinate(text, axis) })}
            />
          ))}
          {site.kind === 'station' && (
            <TextField
              wide
              name={`sites.${index}.mask`}
              label="Elevation mask"
              unit="°"
              help="The minimum elevation above the horizon at which the ground station has contact."
              text={String(site.maskDeg)}
              read={(text) => edits({ maskDeg: check(quantity(MASK), readNumber(text, MASK)) })}
            />
          )}
        </div>
      )}
    </div>
  );
}
