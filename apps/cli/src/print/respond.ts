import { toJson } from "../io/safe";
import { print, printAside } from "../io/terminal";
import { paragraph } from "./text";

/** Prints what a command did, as JSON or for people. */
export function respond({ json }: { json?: boolean }, facts: object, forPeople: string): void {
  print(json ? toJson({ version: 1, ...facts }) : forPeople);
}

/** Tells standard error a paragraph. */
export function say(text: string, width?: number): void {
  printAside(`${paragraph(text, { width })}\n`);
}

export const wrote = (files: string[], lead = ""): string =>
  paragraph(`${lead}Wrote ${files.join(", ")}.`);
