import { useEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import earthUrl from '../../../../assets/earth-day.webp';
import { clamp } from '../../../base/math';
import { isTimeLapse } from '../../../store/clockStore';
import { selectSite } from '../../../store/pageStore';
import { useForecast } from '../../../store/forecastStore';
import { addSite, useSelectedSite } from '../../../store/sites';
import { useClockEffect } from '../../widgets/ClockText';
import { paintMap } from './paintMap';

export const EARTH_IMAGE = Object.assign(new Image(), { src: earthUrl });
const PICK_RADIUS_PX = 9;

/** Draws the ground track, swath, night side and sites. A click selects the target under the pointer, or adds a target. */
export function WorldMap(): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  const { sites } = forecast.design;
  const chosenSite = useSelectedSite(sites, 'target');
  const canvas = useRef<HTMLCanvasElement>(null);
  const [size, setSize] = useState({ width: 0 });
  useEffect(() => {
    const measure = (): void =>
      setSize({ width: 2 * Math.round((devicePixelRatio * (canvas.current?.clientWidth ?? 0)) / 2) });
    const observer = new ResizeObserver(measure);
    if (canvas.current) observer.observe(canvas.current);
    EARTH_IMAGE.decode().then(measure, measure);
    return () => observer.disconnect();
  }, []);
  useClockEffect((clock) => {
    const context = canvas.current?.getContext('2d');
    const state = { forecast, now: clock.now, sweeping: isTimeLapse(clock), chosenSite };
    if (context && size.width > 0)
      paintMap(context, EARTH_IMAGE, state, Math.max(devicePixelRatio, size.width / 440));
  });

  const pick = ({ currentTarget, clientX, clientY }: MouseEvent): void => {
    const { left, top, width } = currentTarget.getBoundingClientRect();
    const degPerPx = 360 / width;
    const [latitudeDeg, longitudeDeg] = [90 - (clientY - top) * degPerPx, (clientX - left) * degPerPx - 180];
    const near = sites.findIndex(
      (site) =>
        site.kind === 'target' &&
        Math.hypot(site.latitudeDeg - latitudeDeg, site.longitudeDeg - longitudeDeg) <
          PICK_RADIUS_PX * degPerPx,
    );
    const within = (angleDeg: number, maxDeg: number): number =>
      Number(clamp(angleDeg, -maxDeg, maxDeg).toFixed(1));
    if (near >= 0) selectSite(near);
    else addSite({ latitudeDeg: within(latitudeDeg, 90), longitudeDeg: within(longitudeDeg, 180) });
  };
  return (
    <canvas
      ref={canvas}
      className="world-map"
      width={size.width}
      height={size.width / 2}
      role="img"
      aria-label="Map of the ground track and sites"
      onClick={pick}
    />
  );
}
