#!/usr/bin/env node
// Node has had a compile cache since 22.8. It serves only what is loaded after it is switched on.
async function start(): Promise<void> {
  if (Number.parseInt(process.versions.node, 10) >= 22) {
    const { default: module } = await import("node:module");
    (module as { enableCompileCache?: () => void }).enableCompileCache?.();
  }
  await import("./main");
}

// Node would exit with 1, which means "no".
start().catch((error) => {
  console.error(`shipwhen: It could not start, so install it again: ${error?.message ?? error}`);
  process.exitCode = 70;
});
