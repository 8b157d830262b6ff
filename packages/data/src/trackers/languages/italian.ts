import type { Language } from "./vocabulary";

export const italian: Language = {
  date: "Data",
  headers: {
    created: "Creato|Creato il|Data di creazione|Data creazione|Data apertura",
    resolved: "Risolto|Chiuso|Data di chiusura|Data chiusura",
    id: "Chiave",
    title: "Oggetto|Riepilogo|Titolo|Descrizione",
    component: "Componenti",
    labels: "Etichette",
    verdict: "Risoluzione",
    status: "Stato",
    severity: "Gravità|Severità",
    priority: "Priorità",
    affects: "Versione",
  },
  faultTypes: "Errore|Difetto|Anomalia",
  requests: "Funzione|Miglioramento",
  rejected: "Duplicato|Non valido|Non riproducibile|Impossibile riprodurre|Rifiutato",
  open: "Aperto|Nuovo|Da completare|In corso|In elaborazione|Riaperto",
  closed: "Chiuso|Risolto|Completato|Completata|Fatto",
  unset: "Nessuno|Nessuna|Sconosciuto|Sconosciuta",
  negations: "Senza",
  users: "Utente",
  severities: {
    blocker: "Bloccante|Immediata",
    minor: "Bassa",
  },
};
