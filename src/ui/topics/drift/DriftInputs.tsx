import type { ReactNode } from 'react';
import { isBiasBalanced } from '../../../engine/analyses/drift/bestBias';
import { isSunSynchronous } from '../../../engine/models/trajectory';
import { useDesign } from '../../../store/designStore';
import { findBias, useBiasSearch } from '../../../store/fitStore';
import { useForecast } from '../../../store/forecastStore';
import { FlagField } from '../../widgets/fields/FlagField';
import { Group } from '../../widgets/fields/Group';
import { NumberField } from '../../widgets/fields/NumberField';
import { RequirementField } from '../../widgets/fields/RequirementField';
import { MaintenanceFields } from './MaintenanceFields';

function BiasFields(): ReactNode {
  const { design, trajectory } = useForecast((state) => state.forecast);
  const isSearching = useBiasSearch((state) => state.progress !== null);
  const isSynchronous = isSunSynchronous(trajectory);
  const isStale =
    design.model === 'full' &&
    design.orbit.inclinationBiasDeg !== 0 &&
    isSynchronous &&
    !isBiasBalanced(trajectory);
  return (
    <>
      <NumberField
        name="orbit.inclinationBiasDeg"
        label="Inclination bias"
        help="This angle is added to the inclination at launch, to offset later node time drift."
        highlights="inclination"
        step={0.01}
      />
      {isStale && (
        <p className="remark warning">The inclination bias no longer balances this design’s drift.</p>
      )}
      <button
        className="outlined"
        disabled={isSearching || !isSynchronous}
        data-help="Finds the inclination at launch that minimises the node time drift over the design life, with the planned station-keeping."
        onClick={findBias}
      >
        Optimise the inclination bias
      </button>
    </>
  );
}

export function DriftInputs(): ReactNode {
  const forces = useDesign((state) => state.design.forces);
  return (
    <>
      <Group title="Requirement" openIn>
        <RequirementField name="nodeTimeWindowMin" />
      </Group>
      <Group title="Drift control" openIn>
        <BiasFields />
        <MaintenanceFields />
      </Group>
      <Group title="Forces" summary={Object.values(forces).every(Boolean) ? 'all on' : 'some off'}>
        <h3>Full model</h3>
        <FlagField
          name="forces.drag"
          label="Atmospheric drag"
          help="The upper atmosphere slows the satellite. Its density follows the solar cycle."
        />
        <FlagField
          name="forces.sunMoon"
          label="Lunisolar perturbations"
          help="The gravity of the Sun and Moon changes the inclination, which makes the node time drift."
        />
        <FlagField
          name="forces.tides"
          label="Earth tides"
          help="The tides that the Sun and Moon raise in the Earth add to the lunisolar perturbations."
        />
        <FlagField
          name="forces.radiation"
          label="Solar radiation pressure"
          help="Sunlight pushes on the satellite outside the Earth’s shadow. This matters for light satellites and sails."
        />

        <h3>Classic model</h3>
        <NumberField
          wide
          name="dragFactorRevPerDay2"
          label="Drag factor"
          help="The drag factor k is the rate of change of the mean motion. The classic model’s paper uses 0.0001."
          step={0.00001}
          slider={[0, 0.001]}
        />
      </Group>
    </>
  );
}
