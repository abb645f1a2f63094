import { resultsKeyOf, type Design } from '../design/design';
import type { JobInput, JobName } from '../workers/jobs';

type DesignJobName = { [Name in JobName]: JobInput<Name> extends Design ? Name : never }[JobName];

/** The jobs whose answers depend only on a design, and contain none of its descriptive text. */
export const REUSABLE_JOBS: readonly JobName[] = [
  'analyses',
  'monteCarlo',
  'reentry',
  'decay',
  'lifetimeSensitivity',
  'lowestSunElevation',
  'contact',
  'targetRevisits',
] satisfies DesignJobName[];

const MAX_ANSWERS_PER_JOB = 8;

/** Returns a key that equal requests share, or `null` if the job's answer cannot be reused. */
export const requestKeyOf = (name: JobName, inputs: readonly unknown[]): string | null =>
  REUSABLE_JOBS.includes(name) ? resultsKeyOf(inputs[0] as Design) : null;

interface Answer {
  readonly value: unknown;
  readonly lastPart: readonly unknown[];
}

/** Keeps each job's latest answers, so that Undo, a new name or a return to a topic needs no new calculation. */
export class RecentAnswers {
  private readonly answers = new Map<JobName, Map<string, Answer>>();

  get(name: JobName, key: string): Answer | undefined {
    const answer = this.answers.get(name)?.get(key);
    if (answer) this.set(name, key, answer);
    return answer;
  }

  set(name: JobName, key: string, answer: Answer): void {
    const others = [...(this.answers.get(name) ?? [])].filter(([other]) => other !== key);
    this.answers.set(name, new Map([...others, [key, answer] as const].slice(-MAX_ANSWERS_PER_JOB)));
  }
}
