import { useEffect, useMemo } from 'react';
import { useStore } from 'zustand';
import { clockToHours, formatClock, formatDate, formatNumber, shorten } from '../../../base/format';
import type { Design } from '../../../design/design';
import type { Edits } from '../../../design/edit';
import { risksOf } from '../../../engine/assessment/monteCarlo/probability';
import type { Forecast, OfferResult } from '../../../engine/assessment/parts';
import { atNode, type NodeName } from '../../../engine/astro/time';
import { altitudeKmAt } from '../../../engine/models/trajectory';
import { useCurrentResults } from '../../../store/currentResults';
import { useMonteCarlo } from '../../../store/monteCarloStore';
import type { Colour } from '../../../store/palette';
import type { VerdictStatus } from '../../../wording/compliance';
import { nodeAbbreviation } from '../../../wording/envelope';
import { capitalise } from '../../../wording/format';
import { listRequirements } from '../../../wording/requirements';
import type { TableSpec } from '../../widgets/DataTable';
import { useJobStore } from '../../widgets/useJob';
import { STATUS_MARKS } from '../requirements/Verdicts';

/** A launch that is marked on the envelope: the design's own, or a pinned design's. */
export interface Offer {
  readonly name: string;
  readonly colour: Colour;
  readonly altitudeKm: number;
  readonly ltanHours: number;
  /** The edits that adopt a pinned launch. */
  readonly edits: Edits | null;
  /** How it differs from the design besides its altitude and node time. The boundaries do not apply to such an offer. */
  readonly difference: string;
  /** It is `null` until it has been computed. */
  readonly verdict: { readonly status: VerdictStatus; readonly predicate: string } | null;
}

function judge({ verdicts, passProbabilities }: OfferResult): NonNullable<Offer['verdict']> {
  const failed = verdicts.filter(({ passes }) => !passes).map(({ key }) => key);
  const risks = risksOf(verdicts, passProbabilities);
  if (failed.length > 0) return { status: 'Fail', predicate: `fails ${listRequirements(failed)}` };
  if (risks.length > 0) return { status: 'At risk', predicate: `is at risk on ${listRequirements(risks)}` };
  return { status: 'Pass', predicate: verdicts.length > 0 ? 'passes' : 'has no requirements' };
}

const orbitShape = ({ orbit }: Design): string =>
  JSON.stringify({ ...orbit, altitudeKm: 0, ltan: '', repeat: undefined });

function differenceOf(offered: Design, design: Design): string {
  const [date, isSameShape] = [
    formatDate(Date.parse(offered.epoch)),
    orbitShape(offered) === orbitShape(design),
  ];
  return [
    offered.epoch !== design.epoch && `launch on ${date}`,
    !isSameShape && 'other inclination or eccentricity',
  ]
    .filter(Boolean)
    .join(', ');
}

export const offerName = ({ name, difference }: Offer): string =>
  difference ? `${name} (${difference})` : name;

/** An offer is a pinned design's orbit and launch date, flown by the current spacecraft under the current requirements. */
export function useOffers(isWanted: boolean): Offer[] {
  const { forecast, analyses, pins } = useCurrentResults();
  const monteCarlo = useMonteCarlo((state) => (state.of === forecast ? state.value : undefined));
  const store = useJobStore<'offers', string>('offers');
  const designs = useMemo(
    () =>
      pins.map(({ forecast: { design } }) => ({
        ...forecast.design,
        orbit: design.orbit,
        epoch: design.epoch,
      })),
    [forecast, pins],
  );
  const subject = useMemo(() => JSON.stringify(designs), [designs]);
  useEffect(() => {
    if (isWanted && designs.length > 0 && store.getState().requested !== subject)
      store.request(subject, designs);
  }, [store, isWanted, designs, subject]);
  const results = useStore(store, (state) => (state.of === subject ? state.value : undefined));

  return useMemo(() => {
    const place = ({
      design,
      trajectory,
    }: Forecast): Pick<Offer, 'altitudeKm' | 'ltanHours' | 'difference'> => ({
      altitudeKm: altitudeKmAt(trajectory, 0),
      ltanHours: clockToHours(design.orbit.ltan),
      difference: differenceOf(design, forecast.design),
    });
    const own =
      analyses && monteCarlo !== undefined
        ? judge({ verdicts: analyses.verdicts, passProbabilities: monteCarlo ?? { requirements: [] } })
        : null;
    return [
      { name: 'This design', colour: 'ink', ...place(forecast), edits: null, verdict: own },
      ...pins.map(({ letter, colour, forecast: pinned }, index): Offer => {
        const result = results?.[index];
        return {
          name:
            pinned.design.name === forecast.design.name
              ? `Offer ${letter}`
              : `${letter}: ${shorten(pinned.design.name, 24)}`,
          colour,
          ...place(pinned),
          edits: { orbit: pinned.design.orbit, epoch: pinned.design.epoch },
          verdict: result
            ? judge(result)
            : results === null
              ? { status: 'Cannot be evaluated', predicate: 'cannot be evaluated' }
              : null,
        };
      }),
    ];
  }, [forecast, analyses, monteCarlo, pins, results]);
}

export const offersTable = (offers: readonly Offer[], node: NodeName): TableSpec => ({
  label: 'Launch offers',
  head: ['Launch', 'Altitude', nodeAbbreviation(node), 'Verdict'],
  textColumns: [3],
  rows: offers.map((offer) => [
    { text: offerName(offer), colour: offer.colour },
    `${formatNumber(offer.altitudeKm)} km`,
    formatClock(atNode(offer.ltanHours, node)),
    offer.verdict
      ? { text: capitalise(offer.verdict.predicate), colour: STATUS_MARKS[offer.verdict.status].colour }
      : 'Computing…',
  ]),
});
