import { expect, test } from 'vitest';
import { runToEnd } from '../../src/base/job';
import { DESCRIPTIVE_KEYS } from '../../src/design/design';
import { REUSABLE_JOBS } from '../../src/store/RecentAnswers';
import { JOBS } from '../../src/workers/jobs';
import { EVERYTHING } from '../browser/everything';
import { designOf } from '../helpers';

const DESCRIPTION = {
  name: 'Another name',
  story: [{ topic: 'orbit' }],
  requirementIds: { lowestAltitudeKm: 'R-1' },
  provenance: 'The drag area is fitted.',
  measurements: [{ epoch: '2027-06-01T00:00:00Z', altitudeKm: 300, inclinationDeg: 97, ltanHours: 10 }],
};

test.each(REUSABLE_JOBS)(
  'the answer of the %s job does not depend on a design’s descriptive keys',
  (name) => {
    const answerWith = (description) =>
      JSON.stringify(
        runToEnd(JOBS[name](designOf({ ...EVERYTHING, orbit: { altitudeKm: 380 }, ...description }))),
      );
    expect(Object.keys(DESCRIPTION)).toEqual(DESCRIPTIVE_KEYS);
    expect(answerWith(DESCRIPTION)).toBe(answerWith({}));
  },
);
