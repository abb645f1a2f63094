import { formatNumber } from '../../../base/format';
import { stationsOf, usesContact } from '../../../design/uses';
import { litPassDay } from '../../../engine/analyses/contact/litPass';
import { contactSentence, formatGigabytes } from '../../../wording/contact';
import { plainSection } from '../../widgets/paper';
import { chartContents, PENDING, type Chapter } from '../chapter';
import { contactCharts, contactTable } from './contactViews';

export const CONTACT_CHAPTER: Chapter = {
  slides: {
    contact: {
      title: 'Ground contact',
      exhibit: 'contact',
      setting: ({ forecast }) => ({
        time: litPassDay(forecast.design, forecast.trajectory, 0),
        view: { preset: 'pass' },
      }),
      words({ forecast: { design, trajectory }, analyses }) {
        if (!usesContact(design) || stationsOf(design).length === 0) return null;
        const contact = analyses?.topics.contact;
        if (!contact) return ['', PENDING];
        const { gigabytesPerDay, minutesPerDay } = contact.total;
        return [
          `${gigabytesPerDay === null ? `${formatNumber(minutesPerDay)} min` : formatGigabytes(gigabytesPerDay)} a day`,
          contactSentence(contact, trajectory),
        ];
      },
    },
  },
  exhibits: {
    contact: {
      name: 'Contact',
      contents({ forecast, analyses }) {
        const contact = analyses?.topics.contact;
        if (!contact) return [];
        const table = contactTable(contact);
        // A long list of stations leaves only its total.
        return [
          { table: { ...table, rows: table.rows.slice(0, table.rows.length > 4 ? 1 : 4) } },
          ...chartContents(contactCharts(forecast, contact).slice(0, 1)),
        ];
      },
    },
  },
  section: ({
    forecast,
    analyses: {
      topics: { contact },
    },
  }) =>
    contact &&
    plainSection(
      'Ground contact',
      [contactSentence(contact, forecast.trajectory)],
      contactCharts(forecast, contact),
      [contactTable(contact)],
    ),
};
