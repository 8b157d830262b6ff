import { InputError } from "../basics/input-error";
import { checkRows } from "../basics/limits";
import type { ExportSheet, Fields } from "../trackers/tracker";
import { partOf } from "./paging";
import { fromRecords } from "./records";
import { type Attributes, type Handlers, walkXml } from "./walk-xml";

/** The element that holds one ticket, under each root: Jira's, Bugzilla's, Redmine's and Mantis's. */
const RECORDS = new Map(
  Object.entries({ rss: "item", bugzilla: "bug", issues: "issue", mantis: "issue" }),
);
/** Long texts that no reading needs. */
const PASSED_OVER = new Set([
  "description",
  "comments",
  "long_desc",
  "attachment",
  "attachments",
  "environment",
  "issuelinks",
]);
const LONGEST_TEXT = 500;

interface Element {
  tag: string;
  attributes: Attributes;
  text: string;
  children: Element[];
}

/** The tickets of an XML export, as a sheet. */
export function openXml(name: string, text: string): ExportSheet {
  const records: Fields[] = [];
  const around: Fields = {};
  const open: Element[] = [];
  let recordTag: string | undefined;
  const damaged = (): InputError =>
    new InputError(
      name,
      "This XML is damaged, or was cut short.",
      "Export it again, or export it as CSV.",
    );
  const addText = (piece: string): void => {
    const element = open.at(-1);
    if (element && element.text.length < LONGEST_TEXT && !PASSED_OVER.has(element.tag))
      element.text += piece.slice(0, LONGEST_TEXT);
  };
  const handlers: Handlers = {
    open(tag, attributes) {
      recordTag ??= RECORDS.get(tag);
      if (!recordTag)
        throw new InputError(
          name,
          "This XML is not an export of Jira, Bugzilla, Redmine or Mantis.",
          "Export the data as CSV, JSON or .xlsx.",
        );
      if (open.length > 50) throw damaged();
      open.push({ tag, attributes: attributes(), text: "", children: [] });
    },
    text: addText,
    close() {
      const element = open.pop();
      if (!element) throw damaged();
      if (open.some(({ tag }) => tag === recordTag)) {
        if (!PASSED_OVER.has(element.tag)) open.at(-1)?.children.push(element);
      } else if (element.tag === recordTag) checkRows(name, records.push(fieldsOf(element)));
      else Object.assign(around, element.attributes);
      return true;
    },
  };
  // The parser takes no declarations within a DOCTYPE, and so expands no entities.
  walkXml(name, text.replace(/<!DOCTYPE[^>[]*(\[[^\]]*\])?\s*>/, "").trim(), handlers, damaged);
  if (open.length > 0) throw damaged();
  if (records.length === 0)
    throw new InputError(
      name,
      "There are no tickets in it.",
      "Check the search, and export it again.",
    );
  return { ...fromRecords(name, records), partOf: partOf(around, records.length) };
}

/** A record's children as fields. A tag that repeats makes a list. */
function fieldsOf({ children }: Element): Fields {
  const fields = new Map<string, unknown[]>();
  const add = (key: string, value: unknown): void => {
    fields.set(key, [...(fields.get(key) ?? []), value]);
  };
  for (const child of children) {
    if (child.tag !== "customfields" && child.tag !== "custom_fields")
      add(child.tag, contentOf(child));
    else
      for (const { attributes, children: parts } of child.children) {
        const named = parts.find(({ tag }) => tag === "customfieldname");
        add(
          `Custom field (${named?.text.trim() ?? attributes.name})`,
          parts.filter((part) => part !== named).map(contentOf),
        );
      }
  }
  return Object.fromEntries(
    [...fields].map(([key, values]) => [key, values.length === 1 ? values[0] : values]),
  );
}

function contentOf({ attributes, text, children }: Element): unknown {
  if (children.length > 0) return children.map(contentOf);
  return text.trim() || (attributes.name ?? attributes.key ?? "");
}
