import type { ReactNode } from 'react';
import { RUN_COUNT } from '../../../engine/analyses/dispersions';
import { Table } from '../../widgets/Table';

const MODELS = [
  [
    'Zonal harmonics',
    'dΩ/dt = n Σ Jk (R/p)ᵏ Pk(0) Pk′(cos i) + J2² term',
    'The Earth’s oblateness (J2) makes the plane precess, which allows a sun-synchronous orbit. The EGM96 model supplies even terms to J12, and odd terms to J19, which change the eccentricity.',
  ],
  [
    'Lunisolar perturbations',
    'di/dt = K (H·b)(N·b), K = 3 μb / (2 n d³)',
    'A sun-synchronous plane keeps its angle to the Sun, so the Sun’s pull accumulates. The inclination changes by up to 0.05° a year, which changes the nodal rate. In an eccentric orbit, the Sun and Moon also move the perigee.',
  ],
  [
    'Earth tides',
    'K × (1 + k2 (R/a)⁵), k2 = 0.30, or 0.22 without radiation pressure',
    'The tide that each body raises in the Earth adds to that body’s pull. The Love number k2 is an effective value, fitted to real orbits.',
  ],
  [
    'Solar radiation pressure',
    'f = 4.56 µPa × Cr A / m',
    'The force of sunlight is averaged over the orbit, allowing for the Earth’s shadow.',
  ],
  [
    'Atmospheric drag',
    'da/dt = −B ρ g² v³ a² / μ, B = Cd A / m',
    'Drag is averaged over the orbit, at the true height above an oblate, rotating Earth. Re-entry is defined as a perigee of 120 km.',
  ],
  [
    'Density',
    'ρ(height, F10.7, Ap, season, latitude, local time)',
    `The density is a fit to NRLMSISE-00. The calibrated model lowers it by up to a quarter at low solar activity. Solar activity follows CelesTrak’s observed record, and then NASA MSFC’s forecast.`,
  ],
  [
    'Manoeuvres',
    'Δv by vis-viva; propellant = m (1 − exp(−Δv / (g₀ Isp)))',
    'The budget covers a Hohmann transfer with a split plane change, dead-band station-keeping and one disposal burn. Each burn lowers the mass on which drag acts. Electric propulsion uses Edelbaum’s low-thrust solution.',
  ],
] as const;

export function FullMethod(): ReactNode {
  return (
    <div className="prose">
      <p>
        The mean elements refer to the equator and equinox of date. They advance in steps of one day, which
        shorten as the orbit decays. Altitude is a − 6378.137 km.
      </p>
      <Table className="steps wrapping">
        <tbody>
          {MODELS.map(([name, equation, meaning]) => (
            <tr key={name}>
              <th scope="row" className="strong">
                {name}
              </th>
              <td>{equation}</td>
              <td className="muted">{meaning}</td>
            </tr>
          ))}
        </tbody>
      </Table>
      <p className="muted">
        H is the orbit normal, N the node, b the direction of the body and d its distance; g allows for the
        atmosphere’s rotation. Pk is a Legendre polynomial, p the semi-latus rectum, F10.7 the solar radio
        flux and Ap the geomagnetic index. The model is checked against numerical propagation from 250 km to
        geostationary altitude, and against real satellites in low orbits, such as the NOAA-16 and Delfi-C3
        examples. It leaves out tesseral (longitude-dependent) harmonics and geomagnetic storms. Probabilities
        come from up to {RUN_COUNT} Monte Carlo runs, which vary the solar activity, the drag area and the
        injection errors.
      </p>
    </div>
  );
}
