import { useEffect, useState } from "preact/hooks";
import { session } from "../state/session";

const UNREACHABLE =
  "That part of the page could not be fetched. Check that its server is still running, and reload. Your work is kept.";

/** A part of the page that is fetched only once it is wanted. Undefined until then. */
export function useModule<Module>(
  load: () => Promise<Module>,
  isWanted = true,
): Module | undefined {
  const [module, setModule] = useState<Module>();
  useEffect(() => {
    if (isWanted) load().then(setModule, () => session.set({ complaint: UNREACHABLE }));
  }, [isWanted]);
  return module;
}
