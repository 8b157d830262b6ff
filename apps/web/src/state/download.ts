const TYPES: Record<string, string> = {
  csv: "text/csv",
  html: "text/html",
  json: "application/json",
  svg: "image/svg+xml",
};

export function download(name: string, text: string): void {
  const url = URL.createObjectURL(new Blob([text], { type: TYPES[name.split(".").at(-1) ?? ""] }));
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
