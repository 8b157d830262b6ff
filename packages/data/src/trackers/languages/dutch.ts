import type { Language } from "./vocabulary";

export const dutch: Language = {
  date: "Datum",
  headers: {
    created: "Aangemaakt|Aangemaakt op|Aanmaakdatum",
    resolved: "Opgelost|Gesloten",
    id: "Sleutel",
    title: "Onderwerp|Samenvatting|Omschrijving",
    component: "Componenten|Onderdeel",
    verdict: "Oplossing",
    severity: "Ernst",
    priority: "Prioriteit",
    affects: "Versie",
  },
  faultTypes: "Fout",
  rejected: "Duplicaat|Ongeldig|Niet reproduceerbaar|Afgewezen",
  open: "Nieuw|In uitvoering|Heropend",
  closed: "Gesloten|Opgelost|Gereed",
  unset: "Geen|Onbekend|Onbekende",
  negations: "Zonder|Niet",
  users: "Gebruiker|Klant",
  severities: {
    blocker: "Onmiddellijk",
    critical: "Kritiek",
    major: "Hoog",
    normal: "Normaal|Gemiddeld",
    minor: "Laag",
  },
};
