import { session } from "../state/session";

const [LOOKS, PAUSE_MS] = [20, 50];

const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, PAUSE_MS));

/** Brings a part of the page into view and gives it the focus, opening whatever hides it. */
export async function goTo(id: string): Promise<void> {
  if (!document.getElementById(id)) {
    session.set(id.startsWith("figure") ? { areCostsOpen: true } : { areDetailsOpen: true });
    const asker = document.activeElement;
    await pause();
    // The user may have gone into the part already, and must keep their place.
    if (document.activeElement !== asker && document.activeElement?.matches("input")) return;
  }
  const target = document.getElementById(id);
  if (target) show(target);
}

/** The same for a control, by its label. `parts` hold it, and may draw it only once they are open. */
export async function goToControl(label: string, parts: string[]): Promise<void> {
  for (let look = 0; look < LOOKS; look++) {
    const labels = [...document.querySelectorAll("label, form[aria-label]")];
    const found = labels.find((each) => (each.ariaLabel ?? each.textContent) === label);
    const control =
      found instanceof HTMLLabelElement
        ? found.control
        : found?.querySelector<HTMLElement>("input, select");
    if (control) return show(control);
    for (const part of parts) await goTo(part);
    await pause();
  }
}

function show(target: HTMLElement): void {
  for (let group = target.closest("details"); group; ) {
    group.open = true;
    group = group.parentElement?.closest("details") ?? null;
  }
  // On a wide screen the costs open beside the status, which must stay in sight.
  const isBeside =
    target.closest(".figures") && target.getBoundingClientRect().top < innerHeight / 2;
  if (!isBeside)
    target.scrollIntoView({ block: target.matches("input, select") ? "center" : "start" });
  (target.querySelector<HTMLElement>(":scope > summary") ?? target).focus({ preventScroll: true });
}
