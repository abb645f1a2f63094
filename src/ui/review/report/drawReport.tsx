import { Fragment, type ReactNode } from 'react';
import { version } from '../../../../package.json';
import { formatDate } from '../../../base/format';
import { cautionsOf, disagreement } from '../../../wording/cautions';
import { outcomeSentence } from '../../../wording/drift';
import type { ReportFacts } from '../../topics/chapter';
import { CHAPTERS } from '../../topics/chapters';
import { DRIFT_SETTING } from '../../topics/drift/chapter';
import { stanceOf } from '../../topics/stanceOf';
import { sceneFigure } from '../../widgets/paper';

/** The whole report, with its figures drawn. */
export async function drawReport(facts: ReportFacts): Promise<ReactNode> {
  const { result, node } = facts;
  const { design, timeline } = result;
  const sections = [];
  // One at a time, since they share the scene's renderer.
  for (const { section } of CHAPTERS) sections.push(await section?.(facts));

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
        {await sceneFigure(stanceOf(DRIFT_SETTING, result), 2000, 1130, 'The plane at the end of the flight')}
      </section>
      {sections.map((one, index) => (
        <Fragment key={index}>{one}</Fragment>
      ))}
    </article>
  );
}
