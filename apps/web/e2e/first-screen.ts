/**
 * The words and the controls that are in the window, to be run in the page. A word is anything between
 * spaces, numbers and the charts' text included. A control is a stop of the Tab key. The tickets' titles
 * and links are left out.
 */
export function countFirstScreen() {
  const isInWindow = ({ top, width }) => width > 1 && top < innerHeight;
  const isSeen = (element) =>
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
    isInWindow(element.getBoundingClientRect());
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  let text = "";
  while (walker.nextNode()) {
    const { currentNode: node } = walker;
    const holder = node.parentElement;
    range.selectNode(node);
    if (!isSeen(holder) || holder.closest(".tickets .title, .tip, option")) continue;
    if (range.getBoundingClientRect().top >= innerHeight) continue;
    // Only a sentence's own pieces run on without a space.
    const runsOn = holder.matches(".unbroken") || node.previousSibling?.matches?.(".unbroken");
    text += (runsOn ? "" : " ") + node.data;
  }
  const chosen = [...document.querySelectorAll("select")].filter(isSeen);
  const words = [text, ...chosen.map((select) => select.selectedOptions[0]?.text)].join(" ");
  const controls = [...document.querySelectorAll("a[href], button, input, select, summary, .chart")]
    .filter((control) => isSeen(control) && !control.closest(".tickets, .readouts"))
    .map((control) => (control.ariaLabel ?? control.textContent).slice(0, 30));
  return { words: words.match(/\S+/g), controls };
}
