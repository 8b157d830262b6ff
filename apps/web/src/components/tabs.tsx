import type { ComponentChildren, VNode } from "preact";

interface TabsProps<Name extends string> {
  names: readonly Name[];
  chosen: Name;
  onChoose(name: Name): void;
  children: ComponentChildren;
}

const idOf = (name: string): string => `tab-${name.replaceAll(" ", "-")}`;

export function Tabs<Name extends string>({
  names,
  chosen,
  onChoose,
  children,
}: TabsProps<Name>): VNode {
  function move(event: KeyboardEvent): void {
    const at = names.indexOf(chosen);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 }[
      event.key
    ];
    const name = to === undefined ? undefined : names.at(to);
    if (!name) return;
    event.preventDefault();
    onChoose(name);
    document.getElementById(idOf(name))?.focus();
  }
  return (
    <>
      <div role="tablist" aria-label="Views" onKeyDown={move}>
        {names.map((name) => (
          <button
            key={name}
            id={idOf(name)}
            type="button"
            role="tab"
            aria-selected={name === chosen}
            aria-controls="view"
            tabIndex={name === chosen ? 0 : -1}
            onClick={() => onChoose(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div id="view" role="tabpanel" aria-labelledby={idOf(chosen)} class="cards">
        {children}
      </div>
    </>
  );
}
