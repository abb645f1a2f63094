import type { ReactNode } from 'react';
import { version } from '../../../../package.json';
import type { Result } from '../../../engine/assessment/parts';
import { cautionsOf, disagreement } from '../../../wording/cautions';
import { formatDate, formatShift } from '../../../base/format';
import { instantAt } from '../../../engine/models/instant';
import { outcomeSentence } from '../../../wording/drift';
import type { Study } from '../../../engine/assessment/Assessment';
import {
  CAUSE_LINES,
  eclipseSentences,
  limitText,
  marginText,
  needSentence,
  quietSunSentence,
  reentryText,
  riskSentence,
  worstText,
} from '../../../wording/budget';
import { usePage } from '../../../store/pageStore';
import { usePins } from '../../../store/pinStore';
import { TableHead } from '../../widgets/TableHead';
import { CompareTable } from '../../topics/compare/CompareTable';
import { inputRows } from '../../../wording/inputRows';
import { cameraRows } from '../../topics/coverage/CameraTable';
import { CREDITS } from '../../../wording/credits';
import { MethodTab } from '../../topics/method/MethodTab';
import { BudgetTable } from '../../topics/budget/BudgetTable';
import { ELEMENT_ROWS } from '../../topics/orbit/elementRows';
import { PassMark } from '../../topics/requirements/Verdicts';
import type { Picture, ReportFigures } from './reportFigures';

function Table({ head, rows }: { head?: string[]; rows: ReactNode[][] }): ReactNode {
  return (
    <table className="plain">
      {head && <TableHead headings={head} />}
      <tbody>
        {rows.map(([label, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{label}</th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Charts carry their own titles. */
const figures = (pictures: Picture[], isCaptioned = false): ReactNode =>
  pictures.map(({ url, caption }) => (
    <figure key={caption}>
      <img src={url} alt={caption} />
      {isCaptioned && <figcaption>{caption}</figcaption>}
    </figure>
  ));

const Part = ({ title, children }: { title: string; children: ReactNode }): ReactNode => (
  <section>
    <h3>{title}</h3>
    {children}
  </section>
);

export function Report({
  result,
  study,
  pictures,
}: {
  result: Result;
  study: Study;
  pictures: ReportFigures;
}): ReactNode {
  const { design, timeline, full } = result;
  const node = usePage((page) => page.node);
  const hasPins = usePins((state) => state.pins.length > 0);
  const ends = [0, timeline.endDay];
  const endName = timeline.reentryDay === null ? 'End of life' : 'Re-entry';
  const inputs = inputRows(result);
  const causes = study.full?.causes;
  return (
    <article className="report">
      <section>
        <h2 dir="auto">{design.name}</h2>
        <p className="muted">
          Orbit design review · {design.model} model · Heliosync {version} · {formatDate(Date.now())}
        </p>
        <p className="lead">{outcomeSentence(timeline, node)}</p>
        {[disagreement(result), ...cautionsOf(result), design.provenance].map(
          (remark) => remark && <p key={remark}>{remark}</p>,
        )}
        {figures(pictures.scenes.slice(1), true)}
      </section>
      <Part title="Requirements">
        {study.verdicts.length === 0 ? (
          <p>None are set.</p>
        ) : (
          <Table
            head={['Requirement', 'Limit', 'Worst', 'Verdict']}
            rows={study.verdicts.map((one) => [
              one.label,
              limitText(one),
              worstText(one),
              <>
                <PassMark passes={one.passes} /> {one.passes ? 'Pass' : 'Fail'}: {marginText(one, timeline)}
              </>,
            ])}
          />
        )}
        {study.risks.length > 0 && <p>{riskSentence(study.risks)}</p>}
      </Part>
      <Part title="Inputs">
        <div className="pair">
          <Table rows={inputs.slice(0, 11)} />
          <Table rows={inputs.slice(11)} />
        </div>
      </Part>
      <Part title="Mean elements, in the equator and equinox of date">
        <div className="pair">
          <Table
            head={['Element', 'Launch', endName]}
            rows={ELEMENT_ROWS.map(({ label, symbol = '', show }) => [
              `${label} ${symbol}`,
              ...ends.map((day) => show(instantAt(timeline, day), node)),
            ])}
          />
          {figures(pictures.scenes.slice(0, 1), true)}
        </div>
      </Part>
      <Part title="Drift">
        <div className="pair">
          {figures(pictures.drift)}
          {causes && (
            <Table
              head={['Why it drifts (full model)', 'Shift']}
              rows={CAUSE_LINES.map(([key, label]) => [label, formatShift(causes[key])])}
            />
          )}
        </div>
      </Part>
      <Part title="Lighting">
        <p>{eclipseSentences(study.eclipses, timeline).join(' ')}</p>
        <div className="pair">{figures(pictures.lighting)}</div>
      </Part>
      <Part title="Coverage">
        <div className="pair">
          <Table
            head={['Camera', 'Launch', endName]}
            rows={cameraRows(result).map(({ label, show }) => [label, ...ends.map(show)])}
          />
          {figures(pictures.map, true)}
        </div>
      </Part>
      {study.full && full && (
        <Part title="Propulsion budget (full model)">
          <div className="pair">
            <BudgetTable result={result} budget={study.full.budget} />
            {figures(pictures.budget)}
          </div>
          <p>
            Natural re-entry:{' '}
            {reentryText(full.timeline, study.full.naturalDecayDays, study.full.reentryRangeMs)}.{' '}
            {study.full.needs && needSentence(study.full.needs)} {quietSunSentence(study.full)}
          </p>
        </Part>
      )}
      {hasPins && (
        <Part title="Comparison">
          <CompareTable />
        </Part>
      )}
      <Part title="The model and its assumptions">
        <MethodTab />
        <p className="muted">{CREDITS.join(' ')}</p>
      </Part>
    </article>
  );
}
