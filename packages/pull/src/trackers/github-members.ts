import { createWarning } from "@shipwhen/data";
import { joinPath } from "../basics/addresses";
import { at } from "../basics/values";
import { ifOffered } from "../http/refusal";
import { fold } from "./own-fields";
import type { Session } from "./tracker";

/** The field in which GitHub says whether an issue's author is of the team. */
export const ASSOCIATION = "author_association";

/**
 * Whether that field is worth saving. An organisation's private members look like outsiders to all
 * but its own members, so the team's bugs would count as found by users.
 */
export async function savesAssociation(
  { client, isSignedIn, choices, warn }: Session,
  api: string,
  { owner, isPersonal }: { owner: string; isPersonal: boolean },
): Promise<boolean> {
  if (isPersonal) return true;
  const url = joinPath(api, ["user", "memberships", "orgs", owner]);
  const membership = isSignedIn ? await ifOffered(client.read(url)) : undefined;
  if (at(membership?.body, "state") === "active") return true;

  const { column = [], foundByUsers = [] } = choices;
  const isNamed = [...column, ...foundByUsers].some((choice) =>
    fold(choice).includes(fold(ASSOCIATION)),
  );
  const hidden = `GitHub hides the private members of ${owner} from ${isSignedIn ? "this token" : "a pull with no token"}`;
  const remedy = "Pull with the token of a member, which may read the organisation's members.";
  if (isNamed)
    warn(
      createWarning(
        "members-hidden",
        `${hidden}, so their bugs count as found by users. ${remedy}`,
      ),
    );
  else if (foundByUsers.length === 0 && !column.some((choice) => /^\s*finder\s*=/i.test(choice)))
    warn(
      createWarning(
        "members-hidden",
        `${hidden}, so the team can't be told from its users, and who found each bug was not saved. ${remedy}`,
        [{ aim: "tell users' bugs by a label instead", option: "foundByUsers" }],
      ),
    );
  return isNamed;
}
