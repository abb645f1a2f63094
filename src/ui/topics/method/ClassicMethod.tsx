import type { ReactNode } from 'react';
import type { Design } from '../../../design/design';
import type { ClassicForecast } from '../../../engine/models/classic/classicForecast';
import { PAPER } from '../../../wording/credits';
import { formatDays } from '../../../wording/format';
import { Table } from '../../widgets/Table';
import { CLASSIC_NOTES, correctionSteps, designSteps, isWorkedExample, type Step } from './classicSteps';

function Steps({ title, steps, design }: { title: string; steps: Step[]; design: Design }): ReactNode {
  const withPublished = isWorkedExample(design);
  return (
    <tbody>
      <tr className="heading">
        <th scope="col">{title}</th>
        <th scope="col">Equation</th>
        <th scope="col">Substitution</th>
        <th scope="col">Result</th>
        {withPublished && <th scope="col">Published</th>}
      </tr>
      {steps.map(({ name, equation, working, result, published }, index) => (
        <tr key={name}>
          <th scope="row">
            {index + 1}. {name}
          </th>
          <td>{equation}</td>
          <td className="muted">{working}</td>
          <td className="strong">{result}</td>
          {withPublished && <td className="muted">{published ?? '–'}</td>}
        </tr>
      ))}
    </tbody>
  );
}

export function ClassicMethod({ design, classic }: { design: Design; classic: ClassicForecast }): ReactNode {
  const { reentryDay } = classic.trajectory;
  return (
    <div className="prose">
      <Table className="steps">
        <Steps title="Design algorithm" steps={designSteps(design, classic)} design={design} />
        <Steps title="Correction algorithm" steps={correctionSteps(design, classic)} design={design} />
      </Table>
      {reentryDay !== null && (
        <p className="bad">
          The satellite re-enters after {formatDays(reentryDay)}, so it never reaches the design life that
          steps 6 and 7 assume.
        </p>
      )}
      <p className="muted">
        q = (6378 / a)<sup>7/2</sup> / (1 − e²)², and q′ is the same for a′. GM is in km³/s², k is the drag
        factor and L is the design life in years. From {PAPER}.
      </p>
      <h3>Where the paper and these numbers differ</h3>
      <ul>
        {CLASSIC_NOTES.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    </div>
  );
}
