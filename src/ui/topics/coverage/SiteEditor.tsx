import { ListPlus } from 'lucide-react';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { readCoordinate } from '../../../base/readCoordinate';
import { check, quantity } from '../../../base/schemaParts';
import { allowedRange, type Site } from '../../../design/design';
import type { Edits } from '../../../design/edit';
import { editOnce, useDesign } from '../../../store/designStore';
import { notify, selectSite, showDialog } from '../../../store/pageStore';
import { addSite, useSelectedSite } from '../../../store/sites';
import { Dependent } from '../../widgets/fields/Group';
import { readNumber } from '../../widgets/fields/readNumber';
import { TextField } from '../../widgets/fields/TextField';
import { IconButton } from '../../widgets/IconButton';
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

/** Stands in for a site while there is none, so that the search can list the fields. */
const NO_SITE: Site = { name: '', kind: 'target', latitudeDeg: 0, longitudeDeg: 0, maskDeg: 5 };

/** Edits either the targets or the ground stations. */
export function SiteEditor({ kind }: { kind: Site['kind'] }): ReactNode {
  const sites = useDesign((state) => state.design.sites);
  const index = useSelectedSite(sites, kind);
  const site = sites[index] ?? NO_SITE;
  const [noun, otherNoun] = kind === 'target' ? ['target', 'ground station'] : ['ground station', 'target'];
  const edits = (changes: Partial<Site>): Edits => ({ sites: sites.with(index, { ...site, ...changes }) });
  const changeKind = (): void => {
    editOnce('sites', edits({ kind: kind === 'target' ? 'station' : 'target' }));
    notify(`${site.name} is now a ${otherNoun}, under ${kind === 'target' ? 'Contact' : 'Coverage'}.`);
  };
  return (
    <div className="site-editor">
      <div className="button-row">
        {index >= 0 ? (
          <Select
            bare
            label={`Selected ${noun}`}
            choices={sites
              .flatMap((one, value) => (one.kind === kind ? { value, name: one.name } : []))
              .map(({ value, name }, position) => ({ value, label: `${position + 1}. ${name}` }))}
            value={index}
            onChange={selectSite}
          />
        ) : (
          <p className="muted">There is no {noun}.</p>
        )}
        <IconButton
          icon={Plus}
          label={`Add a ${noun}`}
          onClick={() => addSite({ latitudeDeg: 0, longitudeDeg: 0 }, kind)}
        />
        <IconButton icon={ListPlus} label={`Add a list of ${noun}s`} onClick={() => showDialog('sites')} />
        {index >= 0 && (
          <IconButton
            icon={Trash2}
            label={`Remove this ${noun}`}
            onClick={() => editOnce('sites', { sites: sites.toSpliced(index, 1) })}
          />
        )}
      </div>
      <Dependent key={index} on={`Add a ${noun}`} isShown={index >= 0}>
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
        {kind === 'station' && (
          <TextField
            name={`sites.${index}.mask`}
            label="Elevation mask"
            unit="°"
            help="The minimum elevation above the horizon at which the ground station has contact."
            text={String(site.maskDeg)}
            read={(text) => edits({ maskDeg: check(quantity(MASK), readNumber(text, MASK)) })}
          />
        )}
        <button className="link" onClick={changeKind}>
          Make this a {otherNoun}
        </button>
      </Dependent>
    </div>
  );
}
