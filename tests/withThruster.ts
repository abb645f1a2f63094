/** Gives the 6U example a cold-gas thruster, and a disposal limit that its planned burn does not yet meet. */
export const withThruster = (design) => ({
  ...design,
  spacecraft: { ...design.spacecraft, shape: null, dragAreaM2: 0.05, hasPropulsion: true, ispS: 60 },
  disposalRule: null,
  requirements: { ...design.requirements, disposalYears: 5 },
});
