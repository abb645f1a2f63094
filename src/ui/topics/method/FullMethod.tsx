import type { ReactNode } from 'react';
import { FORECAST_UNTIL_MS, OBSERVED_UNTIL_MS } from '../../../engine/models/propagator/solarActivity';
import { formatMonth } from '../../../wording/format';

const PARTS = [
  [
    'Earth’s shape',
    'dΩ/dt = n Σ Jk (R/p)ᵏ Pk(0) Pk′(cos i) + J2² term',
    'The bulge turns the plane, which is what makes an orbit sun-synchronous. EGM96 to J12; J3 moves the eccentricity.',
  ],
  [
    'Sun and Moon',
    'di/dt = K (H·b)(N·b), K = 3 μb / (2 n d³)',
    'The plane keeps one face to the Sun, so its pull adds up: i moves by up to 0.05° a year, and the node’s rate with it.',
  ],
  [
    'Tide',
    'K × (1 + k2 (R/a)⁵), k2 = 0.22',
    'The bulge that each body raises in the Earth pulls the same way. The value is an effective one, from flown orbits.',
  ],
  [
    'Drag',
    'da/dt = −B ρ g² v³ a² / μ, B = Cd A / m',
    'Averaged round the orbit, at the true height over a flattened, turning Earth. Re-entry is a perigee of 120 km.',
  ],
  [
    'Density',
    'ρ(height, F10.7, Ap, season, latitude, local time)',
    `A fit to NRLMSISE-00. Solar activity is observed to ${formatMonth(OBSERVED_UNTIL_MS - 1)}, then NASA MSFC’s forecast to ${formatMonth(FORECAST_UNTIL_MS - 1)}.`,
  ],
  [
    'Burns',
    'Δv by vis-viva; propellant = m (1 − exp(−Δv / (g₀ Isp)))',
    'Impulsive. A Hohmann transfer with the plane change in its higher burn, dead-band keeping, one disposal burn.',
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
        air’s rotation. The model is checked against numerical propagation and flown satellites for apogees up
        to 2000 km; the NOAA-16 and Delfi-C3 examples show two of them. It leaves out radiation pressure and
        the loss of propellant mass. The solar forecast is the largest unknown in a lifetime, so read the band
        and not only the line.
      </p>
    </div>
  );
}
