import { useEffect, useEffectEvent, useState } from 'react';

export interface Loaded<Value> {
  value?: Value;
  hasFailed: boolean;
}

const arrived = new Map<string, unknown>();

/**
 * What `load` gives for a key, which names it in the whole page. Once it has arrived, every
 * component has it from its first render. After a failure, the next `attempt` loads again.
 */
export function useLoaded<Value>(
  key: string | undefined,
  load: () => Promise<Value>,
  attempt?: string,
): Loaded<Value> {
  const [last, setLast] = useState<{ failed?: string }>();
  const start = useEffectEvent(load);
  const value = key === undefined ? undefined : (arrived.get(key) as Value | undefined);
  useEffect(() => {
    if (key === undefined || value !== undefined) return;
    start().then(
      (loaded) => {
        arrived.set(key, loaded);
        setLast({});
      },
      () => setLast({ failed: key }),
    );
  }, [key, value, attempt]);
  return { value, hasFailed: key !== undefined && value === undefined && last?.failed === key };
}
