import { createWarning } from "@shipwhen/data";
import { NOT_OFFERED, Refusal } from "../http/refusal";
import type { Session } from "./tracker";

/** One of a site's own lists, such as of its fields, and what a pull lacks without it. */
interface SiteList {
  /** What is listed: "fields". */
  of: string;
  /** What follows from its absence, as a clause. */
  loss: string;
  /** Whether the user counts on it, so that the pull must not go on without it. */
  isNeeded?: boolean;
}

/** The list's rows. A tracker that refuses it gives an error or a warning, never an empty list alone. */
export async function siteList(
  { isSignedIn, warn }: Session,
  request: Promise<unknown[]>,
  { of, loss, isNeeded }: SiteList,
): Promise<unknown[]> {
  try {
    return await request;
  } catch (error) {
    if (!(error instanceof Refusal && NOT_OFFERED.includes(error.status))) throw error;
    if (error.status === 401 && (isSignedIn || isNeeded)) throw error;
    if (isNeeded)
      throw error.reworded(`${error.problem} Without its list of ${of}, ${loss}.`, [
        error.advice,
        ...error.remedies,
      ]);
    const finding = `The tracker would not list its ${of}, so ${loss}. Pull with a token that may read that list.`;
    warn(createWarning("list-unavailable", finding, [], { of }));
    return [];
  }
}
