import type { ReactNode } from 'react';
import { RUN_COUNT } from '../../../engine/assessment/monteCarlo/dispersions';
import { FORECAST_UNTIL_MS, OBSERVED_UNTIL_MS } from '../../../engine/models/propagator/solarActivity';
import { formatMonth } from '../../../wording/format';

const PARTS = [
  [
    'Earth’s shape',
    'dΩ/dt = n Σ Jk (R/p)ᵏ Pk(0) Pk′(cos i) + J2² term',
    'The bulge turns the plane, which is what makes an orbit sun-synchronous. EGM96: even terms to J12, and odd ones to J19, which move the eccentricity.',
  ],
  [
    'Sun and Moon',
    'di/dt = K (H·b)(N·b), K = 3 μb / (2 n d³)',
    'The plane keeps one face to the Sun, so its pull adds up: i moves by up to 0.05° a year, and the node’s rate with it. On an ellipse they move the perigee too.',
  ],
  [
    'Tide',
    'K × (1 + k2 (R/a)⁵), k2 = 0.30, or 0.22 with radiation off',
    'The bulge that each body raises in the Earth pulls the same way. The value is an effective one, from flown orbits.',
  ],
  [
    'Radiation',
    'f = 4.56 µPa × Cr A / m',
    'Sunlight’s push, averaged round the orbit with the Earth’s shadow.',
  ],
  [
    'Drag',
    'da/dt = −B ρ g² v³ a² / μ, B = Cd A / m',
    'Averaged round the orbit, at the true height over a flattened, turning Earth. Re-entry is a perigee of 120 km.',
  ],
  [
    'Density',
    'ρ(height, F10.7, Ap, season, latitude, local time)',
    `A fit to NRLMSISE-00, thinned by up to a quarter under a quiet Sun when calibrated. Solar activity is observed to ${formatMonth(OBSERVED_UNTIL_MS - 1)}, then NASA MSFC’s forecast to ${formatMonth(FORECAST_UNTIL_MS - 1)}.`,
  ],
  [
    'Burns',
    'Δv by vis-viva; propellant = m (1 − exp(−Δv / (g₀ Isp)))',
    'A Hohmann transfer with the plane change shared between its burns, dead-band keeping, and one disposal burn. With electric thrust, Edelbaum’s spirals.',
  ],
] as const;

export function FullMethod(): ReactNode {
  return (
    <div className="prose">
      <p>
        The full model steps mean elements (equator and equinox of date) through the life, a day at a time and
        faster as the orbit falls. Altitude is a − 6378.137 km.
      </p>
      <table className="steps wrapping">
        <tbody>
          {PARTS.map(([name, equation, meaning]) => (
            <tr key={name}>
              <th scope="row" className="strong">
                {name}
              </th>
              <td>{equation}</td>
              <td className="muted">{meaning}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted">
        H is the orbit normal, N the node, b the direction of the body and d its distance; g allows for the
        air’s rotation. The model is checked against numerical propagation from 250 km to geostationary
        height, and against flown satellites in low orbits; the NOAA-16 and Delfi-C3 examples show two of
        them. It leaves out the Earth’s uneven equator, storms and the loss of propellant mass. The odds come
        from {RUN_COUNT} flights with other Suns, drag areas and launch errors.
      </p>
    </div>
  );
}
