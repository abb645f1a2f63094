import { useEffect, useState, type ComponentType, type ReactNode } from 'react';

/**
 * Returns a component whose code is fetched when it is first shown. React's `lazy` would delay it by 300 ms,
 * and never retries.
 */
export function onDemand<Name extends string>(
  load: () => Promise<Record<NoInfer<Name>, ComponentType>>,
  name: Name,
): ComponentType {
  let Loaded: ComponentType | undefined;
  return function OnDemand(): ReactNode {
    const [outcome, setOutcome] = useState<{ error?: unknown }>({});
    useEffect(() => {
      if (Loaded) return;
      load().then(
        (module) => {
          Loaded = module[name];
          setOutcome({});
        },
        (error: unknown) => setOutcome({ error }),
      );
    }, []);
    if (outcome.error) throw outcome.error;
    return Loaded ? <Loaded /> : <div aria-busy />;
  };
}
