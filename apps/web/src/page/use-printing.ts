import { useEffect } from "preact/hooks";
import { useModule } from "../components/use-module";
import { session } from "../state/session";

/** Whenever there is a card, the page prints as the report's first sheet. */
export function usePrinting(): void {
  // Printing can't wait for a fetch.
  const module = useModule(() => import("./printed-sheet"), Boolean(session.state.shown));
  useEffect(() => {
    if (!module) return undefined;
    let restore: (() => void) | undefined;
    const setPrinting = (isPrinting: boolean): void => {
      restore?.();
      restore = isPrinting ? module.showPrintedSheet() : undefined;
    };
    const listening = new AbortController();
    const options = { signal: listening.signal };
    addEventListener("beforeprint", () => setPrinting(true), options);
    addEventListener("afterprint", () => setPrinting(false), options);
    return () => listening.abort();
  }, [module]);
}
