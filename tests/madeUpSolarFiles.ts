const NAMES = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');

/** A made-up forecast in MSFC's layout, from January 2026 to a solar minimum. */
export const MSFC = [
  '  TABLE 3 ESTIMATES OF 13-MONTH SMOOTH SOLAR ACTIVITY FOR',
  '    TIME         10.7 CM SOLAR FLUX   (F10.7)      GEOMAGNETIC INDEX   (Ap)',
  '                  95.0%       50%      5.0%     95.0%       50%      5.0%',
  ...Array.from({ length: 150 }, (_, month) => {
    const f107 = 219 - month;
    return ` ${(2026.0003 + month / 12).toFixed(4)}   ${NAMES[month % 12]}   ${f107 + 20}.0   ${f107}.0   ${f107 - 10}.0   30.0   20.0   10.0`;
  }),
  '',
].join('\n');

/** Made-up days from 20 July to 10 October 2026, of which the last five are predictions. One has a flare. */
export const CELESTRAK = [
  'DATE,AP_AVG,F10.7_OBS,F10.7_ADJ,F10.7_DATA_TYPE,F10.7_OBS_CENTER81',
  ...Array.from(
    { length: 83 },
    (_, day) =>
      `${new Date(Date.UTC(2026, 6, 20 + day)).toISOString().slice(0, 10)},7,${day === 20 ? 900 : 90},1,${day < 78 ? 'OBS' : 'PRD'},1`,
  ),
  '',
].join('\r\n');

/** The forecast, cut off part of the way through line 52. */
export const CUT_MSFC = MSFC.slice(0, MSFC.indexOf('2030.0003') + 25);
