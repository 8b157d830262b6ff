import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { sourceAliases } from "./scripts/source-aliases.ts";

/** The tests that start the command line are short files and slow. Left to the end, they idle a core. */
class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isQuick = ({ moduleId }: TestSpecification) => Number(moduleId.includes("/packages/"));
    return (await super.sort(files)).sort((a, b) => isQuick(a) - isQuick(b));
  }
}

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ["**/*.test.ts"],
    setupFiles: ["test/seed-properties.ts"],
    // Loading the sources afresh for each file would take longer than the tests.
    isolate: false,
    maxWorkers: "100%",
    sequence: { sequencer: SlowestFirst },
    testTimeout: 120_000,
    server: { deps: { inline: ["fmin"] } },
  },
});
