import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, relative } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { findProgram } from "../src/io/find-program";

it("finds a program by its full path, and never one that came with a project", () => {
  const root = mkdtempSync(join(tmpdir(), "shipwhen-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const [project, bin, installed] = ["project", "project/node_modules/.bin", "tools"].map(
    (name) => {
      mkdirSync(join(root, name), { recursive: true });
      writeFileSync(join(root, name, "git.exe"), "");
      return join(root, name);
    },
  );
  const unsafe = ["", relative(".", project), bin];
  expect(findProgram("git", unsafe.join(delimiter), true)).toBeUndefined();
  expect(findProgram("git", [...unsafe, `"${installed}"`].join(delimiter), true)).toBe(
    join(installed, "git.exe"),
  );
});
