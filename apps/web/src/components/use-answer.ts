import { useEffect, useRef, useState } from "preact/hooks";
import type { Attempt, Trouble } from "../engine/trouble";

/** Asks the worker again whenever `inputs` change, one question at a time. The last good answer stays. */
export function useAnswer<Value>(
  ask: () => Promise<Attempt<Value | undefined>>,
  inputs: unknown[],
): { value?: Value; trouble?: Trouble } {
  const [answer, setAnswer] = useState<{ value?: Value; trouble?: Trouble }>({});
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let isCurrent = true;
    const asked = queue.current.then(async () => {
      if (!isCurrent) return;
      const { value, trouble } = await ask();
      setAnswer((before) => ({ value: value ?? before.value, trouble }));
    });
    // A worker that was stopped never answers, and must not hold up later questions.
    queue.current = Promise.race([
      asked,
      new Promise<void>((resolve) => setTimeout(resolve, 1000)),
    ]);
    return () => {
      isCurrent = false;
    };
  }, inputs);
  return answer;
}
