import { formatNumber } from '../../../base/format';
import { stationsOf, usesContact } from '../../../design/uses';
import { litPassDay } from '../../../engine/analyses/contact/litPass';
import { contactSentence, formatGigabytes } from '../../../wording/topics';
import { plainSection } from '../../widgets/paper';
import { chartPieces, PENDING, type Chapter } from '../chapter';
import { contactCharts, contactTable } from './contactViews';

export const CONTACT_CHAPTER: Chapter = {
  slides: {
    contact: {
      title: 'Ground contact',
      exhibit: 'contact',
      setting: ({ result }) => ({
        time: litPassDay(result.design, result.timeline, 0),
        view: { preset: 'pass' },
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
