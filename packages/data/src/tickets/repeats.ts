import type { RowTest } from "../tables/conditions";

/** Tells a row whose ids and time of creation were seen before, as where pages overlap. */
export function repeatTest(ids: readonly number[], createdIndex: number): RowTest {
  const columns = [...ids, createdIndex];
  // A hash of 53 bits stands for the text. A million of them take far less in a bare table than in a Set.
  let [seen, size] = [new Float64Array(1024), 0];
  return (cells) => {
    let key = 0x1c9dc5;
    let check = 0x3779b9;
    let hasId = false;
    for (let column = 0; column < columns.length; column++) {
      const text = String(cells[columns[column]] ?? "");
      hasId ||= text !== "" && columns[column] !== createdIndex;
      for (let at = 0; at <= text.length; at++) {
        const code = at < text.length ? text.charCodeAt(at) : 0;
        key = Math.imul(key ^ code, 0x01000193);
        check = Math.imul(check ^ (check >>> 15) ^ code, 0x5bd1e995);
      }
    }
    if (!hasId) return false;
    if (2 * ++size > seen.length) {
      const old = seen;
      seen = new Float64Array(4 * old.length);
      for (let at = 0; at < old.length; at++) if (old[at] !== 0) add(seen, old[at]);
    }
    return !add(seen, (key >>> 11) * 2 ** 32 + (check >>> 0) || 1);
  };
}

/** False where the hash was there already. The table's length is a power of two, and 0 marks a free place. */
function add(table: Float64Array, hash: number): boolean {
  let at = (hash >>> 8) & (table.length - 1);
  for (; table[at] !== 0; at = (at + 1) & (table.length - 1)) if (table[at] === hash) return false;
  table[at] = hash;
  return true;
}
