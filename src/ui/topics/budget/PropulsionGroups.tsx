import type { ReactNode } from 'react';
import { DEDICATED, RIDESHARE } from '../../../design/launchers';
import { editOnce, useDesign } from '../../../store/designStore';
import { lockLaunch } from '../../../store/proposalStore';
import { FlagField } from '../../widgets/fields/FlagField';
import { Group } from '../../widgets/fields/Group';
import { NumberField } from '../../widgets/fields/NumberField';
import { KeepAltitude, KeepInclination } from './KeepFlags';

const LAUNCHERS = [
  {
    label: 'Dedicated',
    help: 'A precise launch of your own: 5 km and 0.02°.',
    errors: DEDICATED,
    isShared: false,
  },
  {
    label: 'Rideshare',
    help: 'A shared launch: 15 km, 0.15° and 10 min. It does not choose its orbit, so “Make it pass” will leave that alone.',
    errors: RIDESHARE,
    isShared: true,
  },
];

export function InjectionGroup(): ReactNode {
  const injection = useDesign((state) => state.design.injection);
  const { parkingAltitudeKm, parkingInclinationDeg } = injection;
  return (
    <Group
      title="Injection"
      summary={
        parkingAltitudeKm === null && parkingInclinationDeg === null
          ? `direct, ±${injection.altitudeErrorKm} km`
          : 'from parking'
      }
    >
      <NumberField
        name="injection.parkingAltitudeKm"
        label="Parking altitude"
        blank="none"
        lights="transfer"
        step={10}
        help="The circular orbit in which the launcher leaves the satellite. Leave empty for direct injection."
      />
      <NumberField
        name="injection.parkingInclinationDeg"
        label="Parking inclination"
        blank="same"
        lights="transfer"
        step={0.1}
        help="Leave empty when it is already that of the working orbit."
      />
      <NumberField
        name="injection.altitudeErrorKm"
        label="Altitude error"
        help="The launcher’s accuracy. Three standard deviations."
      />
      <NumberField
        name="injection.inclinationErrorDeg"
        label="Inclination error"
        step={0.01}
        help="The launcher’s accuracy. Each 0.01° moves the node time by nearly 2 min a year."
      />
      <NumberField
        name="injection.nodeTimeErrorMin"
        label="Node-time error"
        help="From the launch window. No burn corrects it."
      />
      <FlagField
        name="injection.corrected"
        label="Carry fuel to correct them"
        help="A reserve in the budget; turn it off for a satellite with no thruster. The odds count on a correction only for what is kept, under Propulsion."
      />
      <p className="remark">
        Typical errors:{' '}
        {LAUNCHERS.map(({ label, help, errors, isShared }) => (
          <button
            key={label}
            className="link"
            data-help={help}
            onClick={() => {
              editOnce('injection.altitudeErrorKm', { injection: { ...injection, ...errors } });
              lockLaunch(isShared);
            }}
          >
            {label}
          </button>
        ))}{' '}
        Replace them with your launcher’s own.
      </p>
    </Group>
  );
}

export function PropulsionGroup(): ReactNode {
  const { altitude, inclination } = useDesign((state) => state.design.stationKeeping);
  const isElectric = useDesign((state) => state.design.spacecraft.thrustMillinewtons !== null);
  const kept =
    altitude && inclination
      ? 'keeps both'
      : altitude
        ? 'keeps altitude'
        : inclination
          ? 'keeps inclination'
          : 'no keeping';
  return (
    <Group title="Propulsion" summary={kept}>
      <KeepAltitude />
      {altitude && (
        <NumberField
          name="stationKeeping.altitudeBandKm"
          label="Altitude band ±"
          step={0.5}
          help="How far the altitude may stray before a burn."
        />
      )}
      <KeepInclination />
      {inclination && (
        <NumberField
          name="stationKeeping.inclinationBandDeg"
          label="Inclination band ±"
          step={0.005}
          help="How far the inclination may stray before a burn."
        />
      )}
      <NumberField
        name="disposalYears"
        label="Deorbit within"
        blank="no burn"
        help="Budget a last burn that brings re-entry within this time: 5 or 25 years under the usual rules. Leave empty for none."
      />
      <NumberField
        name="spacecraft.ispS"
        label="Specific impulse"
        step={10}
        help="About 220 s for hydrazine, 60 s for cold gas."
      />
      <NumberField
        name="spacecraft.thrustMillinewtons"
        label="Electric thrust"
        blank="none"
        help="With a thrust, transfers and disposal are slow spirals. Leave empty for short burns."
      />
      {isElectric && (
        <NumberField
          name="spacecraft.thrustDutyPercent"
          label="Duty cycle"
          step={5}
          help="The share of the time for which the thruster can run."
        />
      )}
      <NumberField name="marginPercent" label="Δv margin" step={5} help="Added to the sum of all burns." />
    </Group>
  );
}
