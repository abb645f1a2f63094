import { useMemo, useState, type ReactNode } from 'react';
import { formatNumber, shorten } from '../../../base/format';
import { attempt, InputError } from '../../../base/InputError';
import { mapSites } from '../../../files/sites/mapSites';
import { mergeSites } from '../../../files/sites/mergeSites';
import { SiteTable } from '../../../files/sites/SiteTable';
import {
  AXES,
  impliedKind,
  partCount,
  statedSign,
  suggestMapping,
  type SiteMapping,
} from '../../../files/sites/suggestMapping';
import { useDesign } from '../../../store/designStore';
import { clearSiteList } from '../../../store/importStore';
import { closeDialog, notify, setPastedSites } from '../../../store/pageStore';
import { addSites, defaultSiteKind } from '../../../store/sites';
import { capitalise, latitudeText } from '../../../wording/format';
import { SITE_KINDS } from '../../topics/coverage/SiteEditor';
import { Checkbox } from '../../widgets/fields/Checkbox';
import { Select } from '../../widgets/Select';
import { TableHead } from '../../widgets/TableHead';
import { PASTED_TEXT } from '../header/openFile';
import { SiteMap } from './SiteMap';

const PART_LABELS = { minutes: 'minutes', seconds: 'seconds', hemisphere: 'hemisphere' } as const;

/** Shows the start of the list as it was read, to help the user choose its columns. */
function FirstRows({ table }: { table: SiteTable }): ReactNode {
  const titles = [...table.columns].filter((title) => table.valuesOf(title).length > 0).slice(0, 12);
  const rows = table.rows.filter(({ problem }) => !problem).slice(0, 5);
  return (
    <table className="numbers" aria-label="First rows of the list">
      <TableHead headings={titles} />
      <tbody>
        {rows.map(({ cells }, index) => (
          <tr key={index}>
            {titles.map((title, column) => (
              <td key={title} dir="auto" style={column === 0 ? { textAlign: 'left' } : undefined}>
                {shorten(cells.get(title) ?? '', 24)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface ColumnChoicesProps {
  readonly table: SiteTable;
  readonly mapping: SiteMapping;
  readonly onChange: (mapping: SiteMapping) => void;
}

function ColumnChoices({ table, mapping, onChange }: ColumnChoicesProps): ReactNode {
  const hasParts = AXES.some((axis) => partCount(mapping[axis]) > 1);
  const [showsParts, setShowsParts] = useState(hasParts);
  const columns = useMemo(
    () =>
      [...table.columns].flatMap((value) => {
        const [example] = table.valuesOf(value);
        return example ? { value, label: `${value}: ${shorten(example, 18)}` } : [];
      }),
    [table],
  );
  const select = (
    label: string,
    value: string | undefined,
    change: (title: string | undefined) => Partial<SiteMapping>,
    none = 'No column',
  ): ReactNode => (
    <Select
      key={label}
      label={label}
      choices={[{ value: undefined, label: none }, ...columns]}
      value={value}
      onChange={(title) => onChange({ ...mapping, ...change(title) })}
    />
  );
  return (
    <>
      {select('Name', mapping.name, (name) => ({ name }))}
      {AXES.flatMap((axis) => [
        select(
          capitalise(axis),
          mapping[axis].degrees,
          (degrees) => ({ [axis]: { ...mapping[axis], degrees }, ...statedSign(table, axis, degrees) }),
          'Choose a column',
        ),
        ...(showsParts ? (Object.keys(PART_LABELS) as (keyof typeof PART_LABELS)[]) : []).map((part) =>
          select(`${capitalise(axis)} ${part}`, mapping[axis][part], (title) => ({
            [axis]: { ...mapping[axis], [part]: title },
          })),
        ),
      ])}
      {mapping.latitude.degrees && mapping.longitude.degrees && (
        <button
          className="link"
          onClick={() => onChange({ ...mapping, latitude: mapping.longitude, longitude: mapping.latitude })}
        >
          Swap latitude and longitude
        </button>
      )}
      <Checkbox
        label="Positive latitudes are south"
        checked={mapping.isSouthPositive ?? false}
        onChange={(isSouthPositive) => onChange({ ...mapping, isSouthPositive })}
      />
      <Checkbox
        label="Positive longitudes are west"
        checked={mapping.isWestPositive ?? false}
        onChange={(isWestPositive) => onChange({ ...mapping, isWestPositive })}
      />
      {!showsParts && (
        <button className="link" onClick={() => setShowsParts(true)}>
          Choose columns for minutes, seconds or hemisphere
        </button>
      )}
      {select('Elevation mask', mapping.mask, (mask) => ({ mask }), 'No column: use 5°')}
      {select('Target or station', mapping.kind, (kind) => ({ kind }))}
    </>
  );
}

/** Shows a list's sites and the column of each field, so that the user can correct them before anything is added. */
export function SitePreview({ name, table }: { name: string; table: SiteTable }): ReactNode {
  const existing = useDesign((state) => state.design.sites);
  const [mapping, setMapping] = useState(() => suggestMapping(table));
  const [kind, setKind] = useState(() => impliedKind(table, mapping) ?? defaultSiteKind());
  const merge = useMemo(
    () => attempt(() => mergeSites(existing, mapSites(table, mapping, kind))),
    [existing, table, mapping, kind],
  );
  const { added = [], notices = [], countText = '' } = merge instanceof InputError ? {} : merge;
  const add = (): void => {
    addSites(added);
    if (name === PASTED_TEXT) setPastedSites('');
    closeDialog();
    notify(`Added ${countText}. Undo removes ${added.length > 1 ? 'them' : 'it'}.`);
  };
  return (
    <>
      <div className="site-preview">
        <div>
          <SiteMap sites={added} />
          <div className="site-rows" tabIndex={0}>
            <table className="numbers" aria-label="Sites to be added" hidden={added.length === 0}>
              <TableHead headings={['Name', 'Latitude', 'Longitude', 'Kind']} />
              <tbody>
                {added.map((site) => (
                  <tr key={site.name}>
                    <th scope="row" dir="auto">
                      {site.name}
                    </th>
                    <td>{latitudeText(site.latitudeDeg, 4)}</td>
                    <td>{`${formatNumber(Math.abs(site.longitudeDeg), 4)}°${site.longitudeDeg < 0 ? 'W' : 'E'}`}</td>
                    <td>{site.kind === 'station' ? `Station, ${site.maskDeg}° mask` : 'Target'}</td>
                  </tr>
                ))}
              </tbody>
            </table>
            {merge instanceof InputError && <FirstRows table={table} />}
          </div>
        </div>
        <div role="group" aria-label="Columns">
          <h3>The column for each field</h3>
          <ColumnChoices table={table} mapping={mapping} onChange={setMapping} />
          <Select
            label={mapping.kind ? 'Otherwise add as' : 'Add all as'}
            help="This applies to the sites whose kind the list does not give."
            choices={SITE_KINDS}
            value={kind}
            onChange={setKind}
          />
        </div>
      </div>
      <div className="site-notices" role="status" tabIndex={0}>
        {(merge instanceof InputError ? [`${merge.reason} Choose the columns above.`] : notices).map(
          (notice, index) => (
            <p key={index} className="remark warning">
              {notice}
            </p>
          ),
        )}
      </div>
      <div className="dialog-actions">
        <span className="muted" dir="auto">
          {shorten(name, 60)}
        </span>
        <button className="outlined" onClick={name === PASTED_TEXT ? clearSiteList : closeDialog}>
          {name === PASTED_TEXT ? 'Back' : 'Cancel'}
        </button>
        <button className="primary" disabled={added.length === 0} onClick={add}>
          Add {added.length > 0 ? countText : 'sites'}
        </button>
      </div>
    </>
  );
}
