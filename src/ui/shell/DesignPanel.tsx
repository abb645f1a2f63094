import type { ReactNode } from 'react';
import { MissionFields } from '../topics/orbit/MissionFields';
import { TOPICS } from '../topics/topics';

export function DesignPanel(): ReactNode {
  return (
    <>
      <h2>Design</h2>
      <MissionFields />
      {TOPICS.flatMap(({ inputs = [] }) => inputs).map((Inputs, index) => (
        <Inputs key={index} />
      ))}
    </>
  );
}
