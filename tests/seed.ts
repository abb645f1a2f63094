import fc from 'fast-check';

// `npm run test:unit` cuts each property short, which `npm test` does not.
fc.configureGlobal({
  seed: 2006,
  ...(process.env.npm_lifecycle_event === 'test:unit' && { interruptAfterTimeLimit: 700 }),
});
