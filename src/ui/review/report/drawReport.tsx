import { Fragment, type ReactNode } from 'react';
import { version } from '../../../../package.json';
import { formatDate } from '../../../base/format';
import { cautionSentences, modelDisagreementSentence } from '../../../wording/cautions';
import { outcomeSentence } from '../../../wording/drift';
import type { ReportData } from '../../topics/chapter';
import { CHAPTERS } from '../../topics/chapters';
import { DRIFT_SCENE } from '../../topics/drift/driftChapter';
import { viewStateFor } from '../../topics/viewStateFor';
import { sceneFigure } from '../../widgets/reportParts';

/** Renders the whole report, including its figures. */
export async function drawReport(data: ReportData): Promise<ReactNode> {
  const { forecast, node } = data;
  const { design, trajectory } = forecast;
  const endView = viewStateFor(DRIFT_SCENE, forecast);
  const sections = [];
  // The sections are rendered one at a time, because they share the scene's renderer.
  for (const { section } of CHAPTERS) sections.push(await section?.(data));

  return (
    <article className="report">
      <section>
        <h2 dir="auto">{design.name}</h2>
        <p className="muted">
          Orbit design review · {design.model} model · Heliosync {version} · {formatDate(Date.now())}
        </p>
        <p className="lead">{outcomeSentence(trajectory, node)}</p>
        {[
          modelDisagreementSentence(forecast),
          ...cautionSentences(forecast, data.analyses),
          design.provenance,
        ].map((remark) => remark && <p key={remark}>{remark}</p>)}
        {await sceneFigure(endView, 2000, 1130, 'The orbit plane at the end of the mission')}
      </section>
      {sections.map((section, index) => (
        <Fragment key={index}>{section}</Fragment>
      ))}
    </article>
  );
}
