import fc from 'fast-check';

fc.configureGlobal({ seed: 2006, numRuns: 100 });
