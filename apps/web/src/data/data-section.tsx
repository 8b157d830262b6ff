import type { VNode } from "preact";
import type { Session } from "../state/session";
import type { HistoryFile } from "../state/work";
import { ReadingAccount } from "./reading-account";
import { ReadingControls } from "./reading-controls";
import { TicketColumns, TicketStates } from "./ticket-form";
import { ReleaseDates } from "./versions";

interface DataSectionProps {
  session: Session;
  source: HistoryFile;
  /** Whether the release dates are being asked for higher up the page. */
  areDatesAbove: boolean;
}

/** How the file was read, and every way to read it otherwise. */
export function DataSection({ session, source, areDatesAbove }: DataSectionProps): VNode {
  const { reading, available } = session.state;
  const versions = available?.versions ?? [];
  // A file that can't be read may be tickets under headers that are not known.
  const mayBeTickets = reading ? reading.layout === "tickets" : Boolean(available?.columns.length);
  return (
    <div class="parts">
      {mayBeTickets && <TicketColumns session={session} options={source.options} />}
      {mayBeTickets && <TicketStates session={session} options={source.options} />}
      <ReadingControls session={session} source={source} />
      {(versions.length > 0 || source.options.releases) && !areDatesAbove && (
        <ReleaseDates session={session} versions={versions} />
      )}
      {reading && <ReadingAccount reading={reading} />}
    </div>
  );
}
