import { formatNumber } from '../../../base/format';
import { stationsOf, usesContact } from '../../../design/uses';
import { findPasses } from '../../../engine/analyses/coverage/passes';
import { sunAt } from '../../../engine/analyses/lighting/lighting';
import type { Result } from '../../../engine/assessment/parts';
import { dot, unit } from '../../../engine/astro/vector';
import { instantAt } from '../../../engine/models/instant';
import { contactSentence, formatGigabytes } from '../../../wording/topics';
import { plainSection } from '../../widgets/paper';
import { chartPieces, PENDING, type Chapter } from '../chapter';
import { contactCharts, contactTable } from './contactViews';

/** The peak of the best lit early pass, so that the picture has a line to a station. */
function firstPassDay({ design, timeline }: Result): number {
  const passes = stationsOf(design).flatMap((station) =>
    findPasses(timeline, station, station.maskDeg, [0, Math.min(2, timeline.endDay)]),
  );
  const light = ({ peakDay }: { peakDay: number }): number =>
    dot(unit(instantAt(timeline, peakDay).positionKm), sunAt(timeline, peakDay));
  return passes.sort((a, b) => light(b) - light(a))[0]?.peakDay ?? 0;
}

export const CONTACT_CHAPTER: Chapter = {
  slides: {
    contact: {
      title: 'Ground contact',
      exhibit: 'contact',
      setting: ({ result }) => ({
        time: firstPassDay(result),
        view: { preset: 'ground' },
        layers: ['satellite', 'sites', 'fleet'],
      }),
      words({ result: { design, timeline }, findings }) {
        if (!usesContact(design) || stationsOf(design).length === 0) return null;
        const contact = findings?.topics.contact;
        if (!contact) return ['', PENDING];
        const { gigabytesPerDay, minutesPerDay } = contact.total;
        return [
          `${gigabytesPerDay === null ? `${formatNumber(minutesPerDay)} min` : formatGigabytes(gigabytesPerDay)} a day`,
          contactSentence(contact, timeline),
        ];
      },
    },
  },
  exhibits: {
    contact: {
      name: 'Contact',
      pieces({ result, findings }) {
        const contact = findings?.topics.contact;
        if (!contact) return [];
        const table = contactTable(contact);
        // A long list of stations leaves only its total.
        return [
          { table: { ...table, rows: table.rows.slice(0, table.rows.length > 4 ? 1 : 4) } },
          ...chartPieces(contactCharts(result, contact).slice(0, 1)),
        ];
      },
    },
  },
  section: ({
    result,
    findings: {
      topics: { contact },
    },
  }) =>
    contact &&
    plainSection(
      'Ground contact',
      [contactSentence(contact, result.timeline)],
      contactCharts(result, contact),
      [contactTable(contact)],
    ),
};
