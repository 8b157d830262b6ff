import { escaped } from "../look/markup";

export type Attributes = Record<string, string | number | undefined>;

/** An SVG element as plain data, so that one drawing can become markup or a part of a page. */
export interface Shape {
  tag: string;
  attributes: Attributes;
  children: Shapes;
}

export type Shapes = Shape | string | null | false | undefined | readonly Shapes[];

/** A tenth of a pixel is as fine as a screen or a printer shows. */
export const pixels = (value: number): number => Math.round(10 * value) / 10;

export function shape(tag: string, attributes: Attributes, ...children: Shapes[]): Shape {
  return { tag, attributes, children };
}

/** It adds to one string, since `html` is too slow for the thousands of shapes in a report. */
export function toSource(shapes: Shapes): string {
  if (!shapes) return "";
  if (typeof shapes === "string") return escaped(shapes);
  if (!("tag" in shapes)) return shapes.reduce<string>((all, each) => all + toSource(each), "");
  const { tag, attributes, children } = shapes;
  let start = `<${tag}`;
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined)
      start += ` ${name}="${typeof value === "number" ? pixels(value) : escaped(value)}"`;
  }
  return tag === "input" ? `${start}>` : `${start}>${toSource(children)}</${tag}>`;
}

export function toNodes(shapes: Shapes, document: Document): (Element | string)[] {
  if (!shapes) return [];
  if (typeof shapes === "string") return [shapes];
  if (!("tag" in shapes)) return shapes.flatMap((each) => toNodes(each, document));
  const { tag, attributes, children } = shapes;
  const element =
    tag === "input"
      ? document.createElement(tag)
      : document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined)
      element.setAttribute(name, typeof value === "number" ? String(pixels(value)) : value);
  }
  element.append(...toNodes(children, document));
  return [element];
}
