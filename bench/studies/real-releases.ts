import { readFileSync } from "node:fs";
import type { MarkedFaults } from "@shipwhen/fitting";

export interface RealRelease {
  version: string;
  /** Days since 1970. */
  day: number;
  tickets: { day: number; severity: string; finder: string }[];
}

export interface Product {
  name: string;
  /** Products that ship together are one family. */
  family: string;
  firstDay: number;
  lastDay: number;
  releases: RealRelease[];
}

const dayOf = (date: string): number => Date.parse(date) / 86_400_000;

export function readProducts(folder: string): Product[] {
  const listed: {
    file: string;
    observedUntil: string;
    releases: Record<"version" | "date", string>[];
  }[] = JSON.parse(readFileSync(`${folder}/releases.json`, "utf8"));
  return listed.map(({ file, observedUntil, releases }) => {
    const rows = readFileSync(`${folder}/${file}`, "utf8")
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(","));
    const name = file.replace(/^.*\/|\.csv$/g, "");
    return {
      name,
      family: name.split("-")[0],
      firstDay: Math.min(...rows.map(([created]) => dayOf(created))),
      lastDay: dayOf(observedUntil),
      releases: releases
        .map(({ version, date }) => ({
          version,
          day: dayOf(date),
          tickets: rows
            .filter((row) => row[3] === version)
            .map((row) => ({ day: dayOf(row[0]), severity: row[2], finder: row[4] ?? "" })),
        }))
        .sort((a, b) => a.day - b.day),
    };
  });
}

/** A release's faults as the tracker held them on day `now`. */
export function faultsAsOf({ firstDay }: Product, release: RealRelease, now: number): MarkedFaults {
  const tickets = release.tickets.filter(({ day }) => day <= now);
  return {
    days: tickets.map(({ day }) => day - release.day),
    faults: tickets.map(() => 1),
    byUsers: tickets.map(({ finder }) => Number(finder === "user")),
    seenFrom: firstDay - release.day,
    seenUntil: now - release.day,
  };
}

export interface Case {
  product: Product;
  release: RealRelease;
  now: number;
  earlier: RealRelease[];
}

/** Each release that was watched for 26 weeks, at each offset in days by which it had `fewest` faults. */
export function casesOf(products: Product[], offsets: number[], fewest: number): Case[] {
  return products.flatMap((product) =>
    product.releases.flatMap((release) =>
      offsets
        .map((offset) => release.day + offset)
        .filter(
          (now) =>
            release.day + 182 <= product.lastDay &&
            release.tickets.filter(({ day }) => day <= now).length >= fewest,
        )
        .map((now) => ({
          product,
          release,
          now,
          earlier: product.releases.filter(({ day }) => day <= now && day < release.day),
        })),
    ),
  );
}

/** The tickets that came after the case's day, up to `days` after the release. */
export function ticketsUntil({ release, now }: Case, days: number): RealRelease["tickets"] {
  return release.tickets.filter(({ day }) => day > now && day <= release.day + days);
}

/** Scores each family's cases by what was learnt without that family, and shows them apart and together. */
export function leaveEachFamilyOut<Each extends Pick<Case, "product">, Score>(
  products: readonly Product[],
  cases: readonly Each[],
  scorerWithout: (family: string) => (each: Each) => Score,
  show: (label: string, scores: Score[]) => void,
): void {
  const leftOut = [...new Set(products.map(({ family }) => family))].flatMap((family) => {
    const score = scorerWithout(family);
    const scores = cases
      .filter(({ product }) => product.family === family)
      .map((each) => score(each));
    show(`${family}, left out`, scores);
    return scores;
  });
  show("each family left out", leftOut);
}
