import {
  geoArea,
  geoCircle,
  geoEquirectangular,
  geoGraticule,
  geoPath,
  type GeoPermissibleObjects,
} from 'd3-geo';
import { shorten } from '../../../base/format';
import { at, atan2Deg, clamp } from '../../../base/math';
import { computeGroundTrack, type GroundTrack } from '../../../engine/analyses/coverage/groundTrack';
import type { Forecast } from '../../../engine/assessment/parts';
import { subsatellitePoint, toEarthFixed, type GeodeticPoint } from '../../../engine/astro/ground';
import { scale, type Vector } from '../../../engine/astro/vector';
import type { Instant } from '../../../engine/models/instant';
import { earthFixedKmAt } from '../../../engine/models/position';
import { fontOf } from '../../../scene/overlay/text';
import { PALETTES } from '../../../store/palette';

type LonLat = [number, number];
const lonLat = ([x, y, z]: Vector): LonLat => [atan2Deg(y, x), atan2Deg(z, Math.hypot(x, y))];

/**
 * Returns a strip as quadrilaterals, which d3-geo cuts at ±180° and around the poles.
 * d3-geo finds a ring's inside from its winding, so each ring is wound to enclose the smaller area.
 */
export function stripPolygons([left, right]: GroundTrack['swath']): GeoPermissibleObjects {
  const quads = left.slice(1).map((_, index) => {
    const corners = [at(left, index), at(left, index + 1), at(right, index + 1), at(right, index)];
    const ring = [...corners, at(left, index)].map(lonLat);
    return [geoArea({ type: 'Polygon', coordinates: [ring] }) > 2 * Math.PI ? ring.toReversed() : ring];
  });
  return {
    type: 'GeometryCollection',
    geometries: quads.map((coordinates) => ({ type: 'Polygon', coordinates })),
  };
}

interface MapState {
  readonly forecast: Forecast;
  readonly now: Instant;
  /** While the clock runs fast, the track and the night side would flicker, so they are left out. */
  readonly sweeping: boolean;
  /** A still map on a slide leaves out the satellite and the night side, which would not match the moving scene. */
  readonly isStill?: boolean;
  readonly chosenSite: number;
}

// The map is a dark picture in either theme.
const COLOURS = PALETTES.dark;

/** `px` is canvas pixels for each pixel of line width. */
export function paintMap(
  context: CanvasRenderingContext2D,
  earth: HTMLImageElement,
  { forecast, now, sweeping, isStill, chosenSite }: MapState,
  px: number,
): void {
  const { width, height } = context.canvas;
  const projection = geoEquirectangular().fitSize([width, height], { type: 'Sphere' });
  const draw = (shape: GeoPermissibleObjects, colour: string, widthPx = 0): void => {
    context.beginPath();
    geoPath(projection, context)(shape);
    Object.assign(context, {
      fillStyle: colour,
      strokeStyle: colour,
      lineWidth: widthPx * px,
      lineJoin: 'round',
    });
    if (widthPx) context.stroke();
    else context.fill();
  };
  const mark = (point: GeodeticPoint, colour: string, radiusPx: number, name = ''): void => {
    const [x, y] = projection([point.longitudeDeg, point.latitudeDeg]) ?? [0, 0];
    const toLeft = x > 0.8 * width;
    Object.assign(context, {
      fillStyle: colour,
      strokeStyle: COLOURS.space,
      lineWidth: 3 * px,
      font: fontOf(11 * px, 600),
      textAlign: toLeft ? 'right' : 'left',
      textBaseline: 'middle',
    });
    context.beginPath();
    context.arc(x, y, radiusPx * px, 0, 2 * Math.PI);
    context.stroke();
    context.fill();
    const text = [shorten(name, 24), x + (toLeft ? -8 : 8) * px, clamp(y, 8 * px, height - 8 * px)] as const;
    context.strokeText(...text);
    context.fillText(...text);
  };

  draw({ type: 'Sphere' }, '#0b2246');
  if (earth.naturalWidth > 0) context.drawImage(earth, 0, 0, width, height);
  draw({ type: 'Sphere' }, '#6fa8ff2b');
  draw(geoGraticule().step([30, 30])(), '#ffffff22', 1);
  const { design, trajectory } = forecast;
  if (!sweeping) {
    const midnight = lonLat(scale(toEarthFixed(now.sunDirection, now.utcMs), -1));
    for (const radiusDeg of isStill ? [] : [90, 86])
      draw(geoCircle().center(midnight).radius(radiusDeg)(), '#02040a66');
    const track = computeGroundTrack(trajectory, design.camera, now.day);
    draw(stripPolygons(track.reach), `${COLOURS.track}30`);
    draw(stripPolygons(track.swath), `${COLOURS.track}90`);
    draw({ type: 'LineString', coordinates: track.centre.map(lonLat) }, COLOURS.track, 1.2);
    if (!isStill) mark(subsatellitePoint(earthFixedKmAt(trajectory, now.day)), COLOURS.orbit, 5);
  }
  design.sites.forEach((site, index) =>
    mark(site, index === chosenSite ? COLOURS.sun : COLOURS.ink, 3, site.name),
  );
}
