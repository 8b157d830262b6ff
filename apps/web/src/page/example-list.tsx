import type { VNode } from "preact";
import { type Example, examples, loadExample } from "../state/examples";
import { session } from "../state/session";

export function ExampleList({ onPick }: { onPick?(): void }): VNode {
  async function open(example: Example): Promise<void> {
    onPick?.();
    const work = await loadExample(example);
    const own = session.ownWork;
    const ways = own && [{ label: "Go to your own work", work: own }];
    void session.replace(
      work,
      ways ? { text: "This is an example. Your own work is kept.", ways } : null,
    );
  }
  return (
    <div class="examples">
      {examples.map((example) => (
        <button
          key={example.id}
          type="button"
          onClick={() => open(example).catch((error) => session.complain(error))}
        >
          <strong>{example.title}</strong> <span class="muted">{example.description}</span>{" "}
          <span class="badge">{example.tag}</span>
        </button>
      ))}
    </div>
  );
}
