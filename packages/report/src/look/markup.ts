/** Text that is already HTML. Anything else is escaped on its way into a template. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | false | null | undefined | readonly Content[];

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

const SPECIAL = /[&<>"']/;

/** Most text needs no escaping, and to test for that is much quicker than to replace. */
export function escaped(text: string): string {
  return SPECIAL.test(text) ? text.replace(/[&<>"']/g, (character) => ESCAPES[character]) : text;
}

function render(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "string") return escaped(content);
  return content ? content.map(render).join("") : "";
}

export function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + render(contents[index])).join(""));
}

const [ELEMENT, TEXT] = [1, 3];

/** A drawing as markup. DOM libraries differ in what they escape, so this does not rely on theirs. */
export function serialize(node: Node): Markup {
  if (node.nodeType !== ELEMENT) return html`${node.nodeType === TEXT && node.textContent}`;
  const { localName, attributes, childNodes } = node as Element;
  const pairs = [...attributes].map(({ name, value }) => html` ${name}="${value}"`);
  return html`<${localName}${pairs}>${[...childNodes].map(serialize)}</${localName}>`;
}
