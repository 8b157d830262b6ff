import { useEffect, useState } from "preact/hooks";
import { openFiles, PASTED } from "../state/open-files";

/** Takes a file dropped or data pasted anywhere on the page. Returns whether one is being dragged over it. */
export function useDropAndPaste(): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const hasFiles = (event: DragEvent): boolean =>
      Boolean(event.dataTransfer?.types.includes("Files"));
    document.ondragover = (event) => {
      if (hasFiles(event)) event.preventDefault();
      setDragging(hasFiles(event));
    };
    document.ondragleave = (event) => setDragging(event.relatedTarget !== null && hasFiles(event));
    document.ondrop = (event) => {
      setDragging(false);
      if (!hasFiles(event)) return;
      event.preventDefault();
      void openFiles([...(event.dataTransfer?.files ?? [])]);
    };
    document.addEventListener("paste", ({ target, clipboardData }) => {
      if (!clipboardData || (target instanceof Element && target.closest("input, textarea")))
        return;
      // A spreadsheet copies a picture of the cells too, so text comes first.
      const content = clipboardData.getData("text/plain");
      if (/[\n{]/.test(content.trim())) void openFiles([{ name: PASTED, content }]);
      else void openFiles([...clipboardData.files]);
    });
  }, []);
  return isDragging;
}
