import { formatNumber } from '../../../base/format';
import { stationsOf, usesContact } from '../../../design/uses';
import { findSunlitPassDay } from '../../../engine/analyses/contact/sunlitPass';
import { contactSentence, contactSentences, formatGigabytes } from '../../../wording/contact';
import { chartContents, PENDING, type Chapter } from '../chapter';
import { contactCharts, contactTable } from './contactViews';

export const CONTACT_CHAPTER: Chapter = {
  requirementScenes: {
    contactGapHours: { worstCase: { view: { preset: 'pass' } } },
    gigabytesPerDay: {
      worstCase: { view: { preset: 'pass' } },
      // A month is named after its middle, which is 15 days after `worstDay`.
      dayOf: ({ design, trajectory }, { worstDay = 0 }) =>
        findSunlitPassDay(design, trajectory, worstDay + 15),
      caption: 'The picture shows a pass in the month with the lowest data volume.',
    },
  },
  slides: {
    contact: {
      name: 'Ground contact',
      exhibit: 'contact',

      slideText({ forecast: { design, trajectory }, analyses }) {
        if (!usesContact(design) || stationsOf(design).length === 0) return null;
        const contact = analyses?.topics.contact;
        if (!contact) return PENDING;
        const { gigabytesPerDay, minutesPerDay } = contact.total;
        return [
          gigabytesPerDay === null
            ? `The ground stations have ${formatNumber(minutesPerDay)} min of contact on an average day.`
            : `The mission downlinks ${formatGigabytes(gigabytesPerDay)} on an average day.`,
          contactSentence(contact, trajectory),
        ];
      },
    },
  },
  exhibits: {
    contact: {
      name: 'Contact',
      needs: 'a ground station, and a downlink rate or a contact requirement',
      contents({ forecast, analyses }) {
        const contact = analyses?.topics.contact;
        if (!contact) return [];
        const table = contactTable(contact);
        // With too many stations to fit on a slide, only the total is shown.
        return [
          { table: { ...table, rows: table.rows.slice(0, table.rows.length > 4 ? 1 : 4) } },
          ...chartContents(contactCharts(forecast, contact).slice(0, 1)),
        ];
      },
    },
  },
  section: ({ forecast, analyses: { topics } }) =>
    topics.contact && {
      title: 'Ground contact',
      sentences: contactSentences(topics.contact, forecast.trajectory),
      contents: [
        ...chartContents(contactCharts(forecast, topics.contact)),
        { table: contactTable(topics.contact) },
      ],
    },
};
