import { at } from "../basics/values";
import type { Client } from "../http/create-client";
import { UNAVAILABLE, unless } from "../http/refusal";
import { collect, type Page } from "../paging/collect";
import type { Version } from "./tracker";

/** The versions in a paged list, or undefined where the list is closed to this user. */
export async function listVersions(
  client: Client,
  first: () => Promise<Page>,
  keep: (row: unknown) => Version | null,
  closed: readonly number[] = UNAVAILABLE,
): Promise<Version[] | undefined> {
  const keyOf = (row: unknown): unknown => at(row, "tag_name") ?? at(row, "id") ?? at(row, "title");
  return unless(closed, collect(client, { from: first, keep, keyOf }));
}
