import type { Language } from "./vocabulary";

export const german: Language = {
  date: "Datum",
  headers: {
    created:
      "Erstellt|Erstellt am|Erstelldatum|Erstellungsdatum|Angelegt|Angelegt am|Gemeldet am|Meldedatum|Meldungsdatum|Erfasst am|Erfassungsdatum|Gefunden am",
    resolved:
      "Erledigt|Erledigt am|Gelöst|Gelöst am|Behoben am|Geschlossen|Geschlossen am|Lösungsdatum|Abschlussdatum",
    id: "Schlüssel|Nummer|Lfd. Nr.|Fehler-ID|Fehler-Nr.|Fehlernummer",
    title: "Zusammenfassung|Titel|Thema|Betreff|Beschreibung|Fehlerbeschreibung",
    component: "Komponente|Komponenten|Komponente(n)|Modul",
    type: "Typ|Art|Vorgangstyp|Fehlerart|Fehlertyp",
    labels: "Stichwörter|Stichworte|Schlagwörter",
    verdict: "Lösung",
    status: "Zustand",
    severity: "Schweregrad|Schwere|Fehlerklasse",
    priority: "Priorität",
    affects: "Betroffene Version|Gefunden in Version",
    fixVersions: "Zielversion|Lösungsversion|Meilenstein",
    changed: "Aktualisiert|Geändert",
  },
  faultTypes: "Fehler|Defekt|Programmfehler|Mangel",
  requests: "Verbesserung|Erweiterung|Neue Funktion|Aufgabe|Änderungswunsch",
  rejected:
    "Duplikat|Doppelt|Ungültig|Kein Fehler|Kein Bug|Nicht reproduzierbar|Kann nicht reproduziert werden|Abgewiesen|Abgelehnt|Zurückgewiesen|Wie vorgesehen|Wie entworfen|Entfernt",
  open: "Offen|Neu|Zu erledigen|Aufgaben|In Arbeit|In Bearbeitung|Zugewiesen|Bestätigt|Erneut geöffnet|Wiedereröffnet|Aktiv",
  closed: "Geschlossen|Erledigt|Gelöst|Fertig|Behoben|Abgeschlossen",
  unset: "Keine|Nicht erledigt|Ungelöst|Unbekannt|Unbekannte|Unbestimmt",
  negations: "Kein|Ohne|Nicht",
  users: "Kunde|Anwender|Benutzer",
  severities: {
    blocker: "Sofort|Blockierend",
    critical: "Kritisch|Dringend|Höchste|Absturz",
    severe: "Sehr hoch",
    major: "Hoch|Schwer|Schwerwiegend|Schwerer Fehler",
    normal: "Mittel",
    minor: "Niedrig|Gering|Geringfügig|Kleinerer Fehler",
    tweak: "Sehr niedrig|Unschönheit",
    text: "Fehler im Text",
    trivial: "Niedrigste|Unwesentlich",
  },
};
