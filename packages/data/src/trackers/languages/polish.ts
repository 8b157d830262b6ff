import type { Language } from "./vocabulary";

export const polish: Language = {
  date: "Data",
  headers: {
    created: "Data utworzenia|Utworzono|Data zgłoszenia",
    resolved: "Data zamknięcia|Rozwiązane",
    id: "Klucz",
    title: "Temat|Podsumowanie|Tytuł",
    component: "Komponent|Komponenty|Moduł",
    labels: "Etykiety",
    verdict: "Rozwiązanie",
    priority: "Priorytet",
    affects: "Wersja",
  },
  faultTypes: "Błąd",
  requests: "Zadanie",
  rejected: "Nie można odtworzyć|Odrzucony|Odrzucone",
  open: "Nowy|Otwarte|Do zrobienia|W toku",
  closed: "Zamknięty|Zamknięte|Rozwiązany|Gotowe",
  unset: "Brak|Nieznany|Nieznana|Nieznane|Nieokreślona",
  negations: "Bez|Nie",
  users: "Użytkownik|Klient",
  severities: {
    blocker: "Natychmiastowy",
    critical: "Pilny|Krytyczny",
    major: "Wysoki",
    normal: "Normalny|Średni",
    minor: "Niski",
  },
};
