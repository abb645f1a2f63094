const LONGEST_WAIT_MS = 1500;

let release = (): void => undefined;

/** What can wait at start-up waits for this, so that the globe comes first. A scene that never draws holds nothing up for long. */
export const firstFrame = new Promise<void>((resolve) => {
  release = resolve;
  setTimeout(resolve, LONGEST_WAIT_MS);
});

export const noteFrame = (): void => release();
