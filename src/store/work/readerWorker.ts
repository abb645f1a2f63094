import { attempt, InputError } from '../../base/InputError';
import { readElements } from '../../files/elements/readElements';

const BATCH = 2000;

// A catalogue goes back in batches, so that unpacking it never holds up the page.
addEventListener('message', ({ data }: MessageEvent<Uint8Array>) => {
  const catalogue = attempt(() => readElements(data));
  if (catalogue instanceof InputError) return postMessage({ refusal: catalogue.message });
  for (let first = 0; first < catalogue.entries.length; first += BATCH)
    postMessage({ entries: catalogue.entries.slice(first, first + BATCH) });
  postMessage({ faults: catalogue.faults });
});
