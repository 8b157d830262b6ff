/** "60%", in fives, since a chance is known no better. */
export function formatOdds(chance: number): string {
  if (chance > 0.95 || chance < 0.05) return chance > 0.5 ? "over 95%" : "under 5%";
  // A chance of 49% must not read as the 50% that it falls short of.
  const fives = chance < 0.5 ? Math.min(Math.round(20 * chance), 9) : Math.round(20 * chance);
  return `${5 * fives}%`;
}

/** "about a 60% chance" */
export function formatChance(chance: number): string {
  if (chance > 0.95 || chance < 0.05) return `${chance > 0.5 ? "over a 95%" : "under a 5%"} chance`;
  const odds = formatOdds(chance);
  return `about ${odds.startsWith("8") ? "an" : "a"} ${odds} chance`;
}
