import type { VNode } from "preact";
import { session } from "../state/session";
import type { HistoryFile } from "../state/work";
import { ReadingAccount } from "./reading-account";
import { ReadingControls } from "./reading-controls";
import { ReleaseDates } from "./release-dates";
import { TicketColumns, TicketStates } from "./ticket-form";

interface DataSectionProps {
  source: HistoryFile;
  /** Whether the release dates are being asked for higher up the page. */
  areDatesAbove: boolean;
}

/** How the file was read, and every way to read it otherwise. */
export function DataSection({ source, areDatesAbove }: DataSectionProps): VNode {
  const { reading, available } = session.state;
  const versions = available?.versions ?? [];
  // A file that can't be read may be tickets under headers that are not known.
  const mayBeTickets = reading ? reading.layout === "tickets" : Boolean(available?.columns.length);
  return (
    <div class="parts">
      {mayBeTickets && <TicketColumns options={source.options} />}
      {mayBeTickets && <TicketStates options={source.options} />}
      <ReadingControls options={source.options} />
      {(reading?.layout === "tickets" || versions.length > 0 || source.options.releases) &&
        !areDatesAbove && <ReleaseDates versions={versions} />}
      {reading && <ReadingAccount reading={reading} />}
    </div>
  );
}
