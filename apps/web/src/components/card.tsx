import type { ComponentChildren, VNode } from "preact";
import { download } from "../state/download";

interface CardProps {
  title: string;
  span?: "wide" | "tall";
  /** A file to offer, made only when asked for. */
  file?: { name: string; make(): Promise<string> | string };
  children: ComponentChildren;
}

export function Card({ title, span, file, children }: CardProps): VNode {
  return (
    <section class={`card ${span ?? ""}`}>
      <div class="card-head">
        <h3>{title}</h3>
        {file && <FileButton {...file} of={title} />}
      </div>
      {children}
    </section>
  );
}

function FileButton({ name, make, of }: NonNullable<CardProps["file"]> & { of: string }): VNode {
  const format = name.slice(name.lastIndexOf(".") + 1).toUpperCase();
  return (
    <button
      type="button"
      class="small"
      aria-label={`${format} of ${of}`}
      onClick={async () => download(name, await make())}
    >
      {format}
    </button>
  );
}

export function csvFile(
  name: string,
  make: (csv: typeof import("@shipwhen/report/csv")) => string,
): CardProps["file"] {
  return { name: `${name}.csv`, make: async () => make(await import("@shipwhen/report/csv")) };
}

export function Sentences({
  items,
  kind = "sentences",
}: {
  items: readonly string[];
  kind?: string;
}): VNode | null {
  return items.length > 0 ? (
    <ul class={kind}>
      {items.map((item) => (
        <li key={item}>{item}</li>
      ))}
    </ul>
  ) : null;
}
