/** Divides the pass searches of a large design among threads. Each thread takes the next task that is free. */
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { runToEnd } from '../base/job';
import { at } from '../base/math';
import type { Design } from '../design/design';
import { stationsOf } from '../design/uses';
import { satellitesOf } from '../engine/analyses/constellation/satellites';
import {
  combineContact,
  contactOf,
  ContactSearch,
  type ContactShare,
} from '../engine/analyses/contact/contact';
import { Mission } from '../engine/analyses/Mission';
import {
  initialRevisitOf,
  targetRevisitsOf,
  type Revisit,
  type TargetRevisit,
} from '../engine/analyses/revisit/revisit';
import type { Report } from './progress';

/** The results that the command will print. */
export type Wanted = Readonly<Record<'contact' | 'revisit' | 'targetRevisits', boolean>>;

/** A number is the index of a ground station. */
type Task = 'targetRevisits' | 'revisit' | number;

export interface SearchOrder {
  readonly role: 'search';
  readonly design: Design;
  readonly tasks: readonly Task[];
  /** The number of tasks that have been taken in all, and then from the front. */
  readonly taken: Int32Array;
}

interface Share {
  readonly contact: ContactShare;
  readonly revisit?: Revisit;
  readonly targetRevisits?: readonly TargetRevisit[];
}

/** Another thread pays for its start only with this many years of one satellite over one site to search. */
const SITE_YEARS_PER_THREAD = 500;
/** Each thread holds its own trajectories and passes. */
const MAX_THREADS = 4;

/**
 * Does tasks until none is left. The thread that reports takes the short ones from the back, so that its
 * progress keeps moving.
 */
export function searchShare(
  { design, tasks, taken }: SearchOrder,
  mission = new Mission(design),
  report?: Report,
): Share {
  const search = new ContactSearch(design, satellitesOf(mission));
  const revisits: { revisit?: Revisit; targetRevisits?: readonly TargetRevisit[] } = {};
  for (let count, back = tasks.length; (count = Atomics.add(taken, 0, 1)) < tasks.length;) {
    report?.(count / tasks.length);
    const task = at(tasks, report ? --back : Atomics.add(taken, 1, 1));
    if (task === 'revisit') revisits.revisit = initialRevisitOf(mission);
    else if (task === 'targetRevisits') revisits.targetRevisits = targetRevisitsOf(mission);
    else runToEnd(search.addStation(task));
  }
  return { contact: search.share, ...revisits };
}

/** Computes the wanted results, and leaves them in the mission's cache. */
export async function searchPasses(mission: Mission, wanted: Wanted, report: Report): Promise<void> {
  const { design } = mission;
  const stations = wanted.contact ? stationsOf(design).map((_, index) => index) : [];
  // The longest tasks come first, so that the threads finish together.
  const tasks = [...(['targetRevisits', 'revisit'] as const).filter((name) => wanted[name]), ...stations];
  if (tasks.length === 0) return;
  const { length: satelliteCount } = satellitesOf(mission);
  const siteYears = tasks.length * satelliteCount * design.lifetimeYears;
  const threads = Math.min(
    availableParallelism(),
    MAX_THREADS,
    tasks.length,
    Math.ceil(siteYears / SITE_YEARS_PER_THREAD),
  );
  const order: SearchOrder = {
    role: 'search',
    design,
    tasks,
    taken: new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT)),
  };
  const others = Array.from({ length: threads - 1 }, async () => {
    const [share] = (await once(new Worker(new URL(import.meta.url), { workerData: order }), 'message')) as [
      Share,
    ];
    return share;
  });
  const shares = [searchShare(order, mission, report), ...(await Promise.all(others))];
  for (const { revisit, targetRevisits } of shares) {
    if (revisit) mission.once(initialRevisitOf, () => revisit);
    if (targetRevisits) mission.once(targetRevisitsOf, () => targetRevisits);
  }
  if (stations.length > 0)
    mission.once(contactOf, () =>
      combineContact(
        design,
        satellitesOf(mission),
        shares.map(({ contact }) => contact),
      ),
    );
  report(null);
}
