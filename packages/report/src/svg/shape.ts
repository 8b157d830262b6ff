import { html, type Markup } from "../look/markup";

export type Attributes = Record<string, string | number | undefined>;

/** An SVG element as plain data, so that one drawing can become markup or a part of a page. */
export interface Shape {
  tag: string;
  attributes: [name: string, value: string][];
  children: (Shape | string)[];
}

export type Shapes = Shape | string | null | false | undefined | readonly Shapes[];

/** A tenth of a pixel is as fine as a screen or a printer shows. */
export const pixels = (value: number): number => Math.round(10 * value) / 10;

function flatten(shapes: Shapes, flat: Shape["children"] = []): Shape["children"] {
  if (!shapes) return flat;
  if (typeof shapes === "string" || "tag" in shapes) flat.push(shapes);
  else for (const each of shapes) flatten(each, flat);
  return flat;
}

export function shape(tag: string, attributes: Attributes, ...children: Shapes[]): Shape {
  const written: Shape["attributes"] = [];
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined)
      written.push([name, typeof value === "number" ? String(pixels(value)) : value]);
  }
  return { tag, attributes: written, children: flatten(children) };
}

export function toMarkup({ tag, attributes, children }: Shape): Markup {
  const pairs = attributes.map(([name, value]) => html` ${name}="${value}"`);
  if (tag === "input") return html`<input${pairs}>`;
  const inner = children.map((child) => (typeof child === "string" ? child : toMarkup(child)));
  return html`<${tag}${pairs}>${inner}</${tag}>`;
}

export function toElement({ tag, attributes, children }: Shape, document: Document): Element {
  const element =
    tag === "input"
      ? document.createElement(tag)
      : document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of attributes) element.setAttribute(name, value);
  element.append(
    ...children.map((child) => (typeof child === "string" ? child : toElement(child, document))),
  );
  return element;
}
