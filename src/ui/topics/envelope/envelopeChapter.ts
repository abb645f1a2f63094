import { hasEnvelope, omittedKeys } from '../../../engine/assessment/envelope/launchOrbit';
import { envelopeConclusion, envelopeDetail } from '../../../wording/envelope';
import { joinSentences } from '../../../wording/format';
import { PENDING, type Chapter, type Content, type ReviewData } from '../chapter';
import { envelopeFigure } from './envelopeFigure';
import { envelopeFrame } from './envelopeFrame';
import { offerName, offersTable } from './offers';
import type { EnvelopeView } from './useEnvelope';

const envelopeContents = ({ envelope, node }: ReviewData): Content[] =>
  envelope ? [{ figure: envelopeFigure(envelope, envelopeFrame(envelope), node), isMain: true }] : [];

/** Names each marked launch's verdict, which also covers the requirements that the boundaries leave out. */
const offerSentences = ({ offers }: EnvelopeView): string[] =>
  offers.flatMap((offer) =>
    offer.verdict && offer.verdict.status !== 'Pass' ? `${offerName(offer)} ${offer.verdict.predicate}.` : [],
  );

export const ENVELOPE_CHAPTER: Chapter = {
  slides: {
    envelope: {
      name: 'Acceptable orbits',
      exhibit: 'envelope',
      slideText({ forecast, envelope, node }) {
        if (!hasEnvelope(forecast)) return null;
        if (!envelope?.isComplete) return PENDING;
        return [
          envelopeConclusion(forecast, envelope, node),
          joinSentences(
            envelopeDetail(forecast, envelope, node),
            ...(envelope.offers.length > 1 ? offerSentences(envelope) : []),
          ),
        ];
      },
    },
  },
  exhibits: { envelope: { name: 'Envelope', needs: 'a low orbit', contents: envelopeContents } },
  section(data) {
    const { forecast, envelope, node } = data;
    const conclusion = envelopeConclusion(forecast, envelope, node);
    if (!envelope)
      return hasEnvelope(forecast)
        ? null
        : { title: 'Envelope of acceptable orbits', sentences: [conclusion], contents: [] };
    return {
      title: 'Envelope of acceptable orbits',
      sentences: [
        conclusion,
        envelopeDetail(forecast, envelope, node),
        'Each boundary is hatched on its failing side.',
      ],
      contents: [
        ...envelopeContents(data),
        ...(envelope.offers.length > 1 || omittedKeys(forecast).length > 0
          ? [{ table: offersTable(envelope.offers, node) }]
          : []),
      ],
    };
  },
};
