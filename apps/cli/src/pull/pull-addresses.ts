import { existsSync } from "node:fs";
import { createWarning } from "@shipwhen/data";
import type { Command } from "commander";

/** Only the public services may go without a scheme, so that a mistyped path makes no request. */
const ADDRESS =
  /^(https?:\/\/|ssh:\/\/|git@|(www\.)?(github\.com|gitlab\.com|dev\.azure\.com|[\w-]+\.atlassian\.net)\/)/i;

/** Puts a pulled file in place of each address, and keeps the first as the flag `address`, for a hint to repeat. */
export async function pullAddresses(command: Command): Promise<void> {
  // Only the commands that read a file have a scope.
  if (!command.getOptionValue("scope")) return;
  async function open(given?: string): Promise<{ path?: string; url?: string }> {
    if (!given || !ADDRESS.test(given) || existsSync(given)) return { path: given };
    return (await import("./from-address")).fromAddress(given, command);
  }
  const [first, more = []] = command.processedArgs as [string | undefined, string[]?];
  const { path, url } = await open(first);
  command.processedArgs[0] = path;
  for (const [index, given] of more.entries()) more[index] = (await open(given)).path ?? given;
  command.setOptionValue("address", url);
  const { titles, project, pullWarnings } = command.opts();
  if (titles && !project && !pullWarnings) {
    const finding = "It applies only when tickets are fetched. Give it to shipwhen pull instead.";
    const unused = createWarning("option-unused", { about: "titles", finding });
    command.setOptionValue("pullWarnings", [unused]);
  }
}
