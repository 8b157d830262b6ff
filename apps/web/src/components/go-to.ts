/** Brings a part of the page into view and gives it the focus, opening any group that hides it. */
export function goTo(id: string): void {
  const target = document.getElementById(id);
  if (target) show(target);
}

const [LOOKS, PAUSE_MS] = [20, 50];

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
    parts.forEach(goTo);
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  }
}

function show(target: HTMLElement): void {
  for (let group = target.closest("details"); group; ) {
    group.open = true;
    group = group.parentElement?.closest("details") ?? null;
  }
  target.scrollIntoView({ block: target.matches("input, select") ? "center" : "start" });
  (target.querySelector<HTMLElement>(":scope > summary") ?? target).focus({ preventScroll: true });
}
