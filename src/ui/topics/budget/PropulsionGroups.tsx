import type { ReactNode } from 'react';
import { useDesign } from '../../../store/designStore';
import { NumberField } from '../../widgets/fields/NumberField';
import { Group } from '../../widgets/fields/Group';
import { KeepAltitude, KeepInclination } from './KeepFlags';

export function InjectionGroup(): ReactNode {
  const { parkingAltitudeKm, parkingInclinationDeg } = useDesign((state) => state.design.injection);
  return (
    <Group
      title="Injection"
      summary={parkingAltitudeKm === null && parkingInclinationDeg === null ? 'direct' : 'from parking'}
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
        label="Altitude error ±"
        help="The launcher’s accuracy. The budget pays to correct it; the chart bands show it uncorrected."
      />
      <NumberField
        name="injection.inclinationErrorDeg"
        label="Inclination error ±"
        step={0.01}
        help="The launcher’s accuracy. Each 0.01° moves the node time by nearly 2 min a year."
      />
    </Group>
  );
}

export function PropulsionGroup(): ReactNode {
  const { altitude, inclination } = useDesign((state) => state.design.stationKeeping);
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
      <NumberField name="marginPercent" label="Δv margin" step={5} help="Added to the sum of all burns." />
    </Group>
  );
}
