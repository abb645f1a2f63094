import { geoArea } from 'd3-geo';
import { expect, test } from 'vitest';
import { computeGroundTrack } from '../../src/engine/analyses/coverage/groundTrack';
import { stripPolygons } from '../../src/ui/topics/coverage/paintMap';
import { resultOf } from '../helpers';

test.each([0, 51.6, 90, 98, 180])(
  'at %d° the swath has no piece that streaks across the map',
  (inclinationDeg) => {
    const { trajectory, design } = resultOf({ orbit: { altitudeKm: 800, inclinationDeg } });
    const { geometries } = stripPolygons(computeGroundTrack(trajectory, design.camera, 3).reach);
    expect(geometries).toHaveLength(240);
    expect(Math.max(...geometries.map(geoArea))).toBeLessThan(0.02);
  },
);
