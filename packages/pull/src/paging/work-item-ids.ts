import { at, count } from "../basics/values";
import type { Client, Query, Reply } from "../http/create-client";
import { Refusal } from "../http/refusal";
import { incomplete } from "./collect";

/** Azure refuses a query that gives 20,000 or more. */
const MOST_IDS = 19_999;
const LARGEST_ID = 2 ** 31 - 1;

/** The ids above `start`, rising, of an Azure project's work items that meet some further WIQL conditions. */
export async function workItemIds(
  client: Client,
  ask: (query: Query, search: object) => Promise<Reply>,
  conditions: readonly string[],
  start: number,
): Promise<number[]> {
  /** The ids above `low` and up to `high`, or null where there are too many for one query. */
  async function between(low: number, high: number): Promise<number[] | null> {
    const where = [
      "[System.TeamProject] = @project",
      ...conditions,
      ...(low > 0 ? [`[System.Id] > ${low}`] : []),
      ...(high < LARGEST_ID ? [`[System.Id] <= ${high}`] : []),
    ];
    const query = `SELECT [System.Id] FROM WorkItems WHERE ${where.join(" AND ")} ORDER BY [System.Id] ASC`;
    try {
      const reply = await ask({ timePrecision: "true", $top: MOST_IDS }, { query });
      const ids = client.rows(reply, "workItems").map((item) => count(at(item, "id")) ?? 0);
      if (ids.includes(0)) throw incomplete(client, "a work item has no number");
      return ids.sort((a, b) => a - b);
    } catch (error) {
      if (error instanceof Refusal && error.detail.includes("VS402337") && high - low > 1)
        return null;
      throw error;
    }
  }

  async function within(low: number, high: number): Promise<number[]> {
    const ids = await between(low, high);
    if (!ids) {
      const middle = Math.floor((low + high) / 2);
      return [...(await within(low, middle)), ...(await within(middle, high))];
    }
    const fresh = ids.filter((id) => id > low && id <= high);
    if (fresh.length === 0 && ids.length >= MOST_IDS)
      throw incomplete(client, "it gave the same page twice");
    // Only an empty answer proves the end, as a server may have a lower cap.
    return fresh.length === 0 ? [] : [...fresh, ...(await within(fresh[fresh.length - 1], high))];
  }

  return within(start, LARGEST_ID);
}
