import type { ReactNode } from 'react';
import { DEDICATED, RIDESHARE } from '../../../design/injectionErrors';
import { editOnce, useDesign } from '../../../store/designStore';
import { lockLaunch } from '../../../store/proposalStore';
import { FlagField } from '../../widgets/fields/FlagField';
import { Dependent, Group } from '../../widgets/fields/Group';
import { NumberField } from '../../widgets/fields/NumberField';
import { RequirementField } from '../../widgets/fields/RequirementField';

const LAUNCHERS = [
  {
    label: 'Dedicated',
    help: 'Typical injection errors (3σ) of a dedicated launch: 5 km and 0.02°.',
    errors: DEDICATED,
    isShared: false,
  },
  {
    label: 'Rideshare',
    help: 'Typical rideshare injection errors (3σ): 15 km, 0.15° and 10 min. A rideshare cannot choose its orbit, so “Make it pass” will not change the launch orbit.',
    errors: RIDESHARE,
    isShared: true,
  },
];

function InjectionGroup(): ReactNode {
  const injection = useDesign((state) => state.design.injection);
  const { parkingAltitudeKm, parkingInclinationDeg } = injection;
  return (
    <Group
      title="Injection"
      summary={
        parkingAltitudeKm === null && parkingInclinationDeg === null
          ? `direct, ±${injection.altitudeErrorKm} km`
          : 'parking orbit'
      }
    >
      <NumberField
        name="injection.parkingAltitudeKm"
        label="Parking altitude"
        blank="none"
        highlights="transfer"
        step={10}
        help="The circular orbit in which the launcher leaves the satellite. Leave empty for direct injection."
      />
      <NumberField
        name="injection.parkingInclinationDeg"
        label="Parking inclination"
        blank="same"
        highlights="transfer"
        step={0.1}
        help="The inclination of the parking orbit. Leave empty if it equals that of the mission orbit."
      />
      <NumberField
        name="injection.altitudeErrorKm"
        label="Altitude error"
        help="The launcher’s 3σ (three standard deviations) error in altitude."
      />
      <NumberField
        name="injection.inclinationErrorDeg"
        label="Inclination error"
        step={0.01}
        help="The launcher’s 3σ error in inclination. Each 0.01° makes the node time drift by nearly 2 min a year."
      />
      <NumberField
        name="injection.nodeTimeErrorMin"
        label="Node time error"
        help="The 3σ error in node time, which comes from the launch window. No burn corrects it."
      />
      <FlagField
        name="injection.corrected"
        label="Correct injection errors"
        help="Reserves propellant in the Δv budget, if the spacecraft has propulsion. The Monte Carlo runs correct only the elements under station-keeping."
      />
      <p className="remark">
        Typical injection errors (3σ):{' '}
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
        Use your launcher’s figures if you have them.
      </p>
    </Group>
  );
}

export function BudgetInputs(): ReactNode {
  const hasPropulsion = useDesign((state) => state.design.spacecraft.hasPropulsion);
  const isElectric = useDesign((state) => state.design.spacecraft.thrustMillinewtons !== null);
  return (
    <>
      <Group title="Requirement" openIn>
        <RequirementField name="propellantKg" />
      </Group>
      <Dependent on="No propulsion" isShown={hasPropulsion}>
        <Group title="Propulsion" openIn>
          <NumberField
            name="spacecraft.ispS"
            label="Specific impulse"
            step={10}
            help="The specific impulse (Isp) measures a thruster’s efficiency: about 220 s for hydrazine, and 60 s for cold gas."
          />
          <NumberField
            name="spacecraft.thrustMillinewtons"
            label="Electric thrust"
            blank="none"
            help="With an electric thruster, transfers and disposal are low-thrust spirals. Leave empty for impulsive burns."
          />
          <Dependent on="Electric thrust" isShown={isElectric}>
            <NumberField
              name="spacecraft.thrustDutyPercent"
              label="Duty cycle"
              step={5}
              help="The share of the time for which the thruster can run."
            />
          </Dependent>
          <NumberField
            name="collisionAvoidanceMpsPerYear"
            label="Collision avoidance"
            unit="m/s/yr"
            step={0.1}
            help="This Δv is reserved for collision avoidance manoeuvres in each year of the mission."
          />
          <NumberField
            name="marginPercent"
            label="Δv margin"
            step={5}
            help="This percentage is added to the total Δv (change of velocity) of all burns."
          />
        </Group>
      </Dependent>
      <InjectionGroup />
    </>
  );
}
