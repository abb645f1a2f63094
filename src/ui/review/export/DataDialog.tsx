import { useState, type ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import { attempt, InputError } from '../../../base/InputError';
import { at } from '../../../base/math';
import { parseUtc } from '../../../base/parseUtc';
import { check, quantity } from '../../../base/schemaParts';
import { usesConstellation } from '../../../design/uses';
import {
  DEFAULT_SPAN,
  OEM_VERSIONS,
  planEphemeris,
  SPAN_LIMITS,
  type ExportOptions,
  type Span,
} from '../../../files/exports/ephemeris';
import { EXPORT_FORMATS } from '../../../files/exports/formats';
import { useDesign } from '../../../store/designStore';
import { updateForecastNow, useForecast } from '../../../store/forecastStore';
import { closeDialog, warn } from '../../../store/pageStore';
import { firstSatelliteSentence } from '../../../wording/constellation';
import { capitalise } from '../../../wording/format';
import { Dialog } from '../../widgets/Dialog';
import { download } from '../../widgets/download';
import { ErrorText } from '../../widgets/ErrorText';
import { dateText } from '../../widgets/fields/dateText';
import { readNumber } from '../../widgets/fields/readNumber';
import { Select } from '../../widgets/Select';

const FORMAT_CHOICES = [...EXPORT_FORMATS].map(([extension, format]) => ({
  value: { extension, ...format },
  label: format.label,
}));

const VERSIONS = OEM_VERSIONS.map((value) => ({ value, label: value === '1.0' ? '1.0, for GMAT' : value }));

const FORMAT_NOTES: Record<string, string> = {
  csv: 'The file lists each day’s lighting and mean elements, in the equator and equinox of date. Times are UTC.',
  oem: 'The file gives positions and velocities in EME2000, with times in UTC. It stops at the end of life or re-entry.',
  omm: 'The file gives Heliosync’s own mean elements at launch, in EME2000 and UTC. Do not use them with SGP4.',
  czml: 'The file gives positions in the inertial frame, with times in UTC. It stops at the end of life or re-entry.',
};

const SPAN_FIELDS = [
  { key: 'start', label: 'Start', unit: 'UTC' },
  { key: 'days', label: 'Span', unit: 'days' },
  { key: 'stepS', label: 'Step', unit: 's' },
] as const;
type SpanTexts = Record<(typeof SPAN_FIELDS)[number]['key'], string>;

function readSpan(texts: SpanTexts): Span {
  const [startMs, days = 0, stepS = 0] = SPAN_FIELDS.map(({ key, label }) => {
    const value = attempt(() =>
      key === 'start'
        ? parseUtc(texts.start)
        : check(quantity(SPAN_LIMITS[key]), readNumber(texts[key], SPAN_LIMITS[key])),
    );
    if (value instanceof InputError) throw new InputError(label, value.reason);
    return value;
  });
  return { startMs, days, stepS };
}

export function DataDialog(): ReactNode {
  const [format, setFormat] = useState(at(FORMAT_CHOICES, 0).value);
  const [texts, setTexts] = useState<SpanTexts>(() => ({
    start: dateText(useForecast.getState().forecast.trajectory.epochMs),
    days: String(DEFAULT_SPAN.days),
    stepS: String(DEFAULT_SPAN.stepS),
  }));
  const design = useDesign((state) => state.design);
  const trajectory = useForecast((state) => state.forecast.trajectory);
  const plan = format.hasSpan ? attempt(() => planEphemeris(trajectory, readSpan(texts))) : null;
  const error = plan instanceof InputError ? plan : null;
  const [oemVersion, setOemVersion] = useState<ExportOptions['oemVersion']>('2.0');
  const save = (): void => {
    updateForecastNow();
    const warnings: string[] = [];
    const file = attempt(() =>
      format.write(useForecast.getState().forecast, format.hasSpan ? readSpan(texts) : DEFAULT_SPAN, {
        oemVersion,
        warn: (text) => warnings.push(text),
      }),
    );
    if (file instanceof InputError) return warn(`Nothing was exported. ${file.message}`);
    download(file, format.extension);
    closeDialog();
    if (warnings.length > 0) warn(`The file is saved. ${warnings.join(' ')}`);
  };
  return (
    <Dialog title="Orbit data">
      <Select label="Format" choices={FORMAT_CHOICES} value={format} onChange={setFormat} />
      <p className="muted">
        {FORMAT_NOTES[format.extension]} {usesConstellation(design) && firstSatelliteSentence(design)}
      </p>
      {format.extension === 'oem' && (
        <Select label="OEM version" choices={VERSIONS} value={oemVersion} onChange={setOemVersion} />
      )}
      {format.hasSpan &&
        SPAN_FIELDS.map(({ key, label, unit }) => (
          <label key={key} className="field">
            <span>{label}</span>
            <span className="entry">
              <input
                type="text"
                aria-label={label}
                aria-invalid={error?.place.toLowerCase() === label.toLowerCase()}
                value={texts[key]}
                onChange={({ target }) => setTexts({ ...texts, [key]: target.value })}
              />
              <span className="unit">{unit}</span>
            </span>
          </label>
        ))}
      <ErrorText text={error ? capitalise(error.message) : undefined} />
      <div className="dialog-actions">
        {plan && !(plan instanceof InputError) && (
          <span className="muted">The file will hold {formatNumber(plan.count)} states.</span>
        )}
        <button className="primary" disabled={error !== null} onClick={save}>
          Save file
        </button>
      </div>
    </Dialog>
  );
}
