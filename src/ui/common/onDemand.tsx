import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';

/** A component whose code is fetched when it is first shown. */
export function onDemand<Name extends string>(
  load: () => Promise<Record<NoInfer<Name>, ComponentType>>,
  name: Name,
): ComponentType {
  const Loaded = lazy(async (): Promise<{ default: ComponentType }> => ({ default: (await load())[name] }));
  return function OnDemand(): ReactNode {
    return (
      <Suspense fallback={<div aria-busy />}>
        <Loaded />
      </Suspense>
    );
  };
}
