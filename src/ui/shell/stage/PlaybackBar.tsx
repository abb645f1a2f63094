import { Pause, Play, SkipBack, SkipForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { MINUTES_PER_DAY } from '../../../engine/astro/constants';
import { setDay, setPlaying, setScale, setSpeed, togglePlaying, useClock } from '../../../store/clockStore';
import { useShown } from '../../../store/decayStore';
import { defaultDaysPerSecond } from '../../../store/playback';
import { formatDays, formatMinutes } from '../../../wording/format';
import { IconButton } from '../../widgets/IconButton';
import { Segmented } from '../../widgets/Segmented';
import { Select } from '../../widgets/Select';
import { DateJump } from './DateJump';
import { MissionSlider, OrbitSlider } from './TimeSliders';

const SCALES = [
  {
    value: 'orbit',
    label: 'Orbit',
    help: 'Play minute by minute, to see the satellite move and the Earth rotate (key T).',
  },
  {
    value: 'lifetime',
    label: 'Mission',
    help: 'Play the whole mission, to see the plane drift and the orbit decay (key T).',
  },
] as const;

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4];
const formatSpeed = (daysPerSecond: number): string =>
  `${daysPerSecond < 0.2 ? formatMinutes(daysPerSecond * MINUTES_PER_DAY) : formatDays(daysPerSecond)}/s`;

function toEnd(): void {
  setPlaying(false);
  setDay(Infinity);
}

export function PlaybackBar(): ReactNode {
  const playing = useClock((clock) => clock.playing);
  const scale = useClock((clock) => clock.scale);
  const speed = useClock((clock) => clock.speed);
  const usual = useShown((state) => defaultDaysPerSecond(state.forecast, scale));
  return (
    <section className="playback" aria-label="Playback">
      <div className="playback-controls">
        <span className="playback-buttons">
          <IconButton icon={SkipBack} label="Go to launch" shortcut="Home" onClick={() => setDay(0)} />
          <IconButton
            className="primary"
            icon={playing ? Pause : Play}
            label={playing ? 'Pause' : 'Play'}
            shortcut="Space"
            onClick={togglePlaying}
          />
          <IconButton icon={SkipForward} label="Go to end of life" shortcut="End" onClick={toEnd} />
        </span>
        <Segmented label="Time scale" choices={SCALES} value={scale} onChange={setScale} />

        <Select
          bare
          label="Speed"
          help={`The playback speed is ${formatSpeed(speed * usual)}.`}
          choices={[...new Set([...SPEEDS, speed])].map((value) => ({
            value,
            label: `×${Number(value.toPrecision(2))} `,
          }))}
          value={speed}
          onChange={(next) => setSpeed(next)}
        />
        <DateJump />
        {scale === 'orbit' && <OrbitSlider />}
      </div>
      <div className="time-axis">
        <MissionSlider />
      </div>
    </section>
  );
}
