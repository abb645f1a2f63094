import type { ReactNode } from 'react';
import { formatNumber as n } from '../../../base/format';
import { groundSampleM, swathKm } from '../../../engine/analyses/coverage/camera';
import { EARTH_RADIUS_KM, NEAR_CIRCULAR_BELOW } from '../../../engine/astro/constants';
import { instantAt } from '../../../engine/models/instant';
import { useResult } from '../../../store/resultStore';
import { formatDays } from '../../../wording/format';
import { newCanvas } from '../../widgets/canvas';
import { endName, figure, Part, Table } from '../../widgets/paper';
import type { Chapter } from '../chapter';
import { stanceOf } from '../stanceOf';
import { cameraRows, CameraTable } from './CameraTable';
import { paintMap } from './paintMap';
import { EARTH_IMAGE, WorldMap } from './WorldMap';

const MapAndCamera = (): ReactNode => (
  <div className="prose" inert>
    <WorldMap />
    <CameraTable result={useResult((state) => state.result)} />
  </div>
);

const slides = {
  coverage: {
    title: 'Coverage',
    exhibit: 'coverage',
    time: 'orbit',
    view: { frame: 'earth', zoom: 1.15 },
    layers: ['satellite', 'track', 'sites'],
    caption({ result: { design, orbit } }) {
      const { camera } = design;
      const heightKm = orbit.semiMajorAxisKm - EARTH_RADIUS_KM;
      if (orbit.eccentricity >= NEAR_CIRCULAR_BELOW) {
        const sampleM = (side: number): string =>
          n(groundSampleM(camera, heightKm + side * orbit.eccentricity * orbit.semiMajorAxisKm), 1);
        return `The camera resolves ${sampleM(-1)} m from the perigee, and ${sampleM(1)} m from the apogee.`;
      }
      const roll =
        camera.greatestRollDeg > 0
          ? ` Rolling up to ${camera.greatestRollDeg}°, it reaches a strip ${n(swathKm(camera, heightKm, camera.greatestRollDeg))} km wide.`
          : '';
      const repeat = design.orbit.repeat
        ? ` The track repeats after ${formatDays(design.orbit.repeat.days)}.`
        : '';
      return `The camera resolves ${n(groundSampleM(camera, heightKm), 1)} m across a swath of ${n(swathKm(camera, heightKm))} km.${roll}${repeat}`;
    },
  },
} satisfies Chapter['slides'];

export const COVERAGE_CHAPTER: Chapter = {
  slides,
  exhibits: { coverage: { name: 'Map and camera', View: MapAndCamera } },
  async section({ result }) {
    const { timeline } = result;
    const map = newCanvas(1200, 600);
    const [context, now] = [map.getContext('2d'), instantAt(timeline, stanceOf(slides.coverage, result).day)];
    await EARTH_IMAGE.decode().catch(() => undefined);
    if (context) paintMap(context, EARTH_IMAGE, { result, now, sweeping: false, chosenSite: -1 }, 2.5);
    return (
      <Part title="Coverage">
        <div className="pair">
          <Table
            head={['Camera', 'Launch', endName(timeline)]}
            rows={cameraRows(result).map(({ label, show }) => [label, show(0), show(timeline.endDay)])}
          />
          {figure(map, 'The first revolutions, with the swath and the reach by rolling', true)}
        </div>
      </Part>
    );
  },
};
