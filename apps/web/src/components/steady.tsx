import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";

/** A box that never shrinks at one width, so that what follows it stays put while its content is swapped. */
export function Steady({ children }: { children: ComponentChildren }): VNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const [outer, inner] = [box.current, box.current?.firstElementChild];
    if (!outer || !inner) return undefined;
    let most = { width: 0, height: 0 };
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const { width, height } = contentRect;
      most = { width, height: width === most.width ? Math.max(height, most.height) : height };
      outer.style.minHeight = `${most.height}px`;
    });
    observer.observe(inner);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={box}>
      <div class="part">{children}</div>
    </div>
  );
}
