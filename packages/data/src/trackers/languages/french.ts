import type { Language } from "./vocabulary";

export const french: Language = {
  date: "Date",
  headers: {
    created:
      "Création|Créé|Créée|Créé le|Date de création|Date création|Date d'ouverture|Ouvert le|Date de détection|Date de soumission|Date de déclaration",
    resolved:
      "Résolue|Résolu|Résolu le|Fermé|Fermé le|Date de résolution|Date de clôture|Date de fermeture|Date de correction",
    id: "Clé|Identifiant|Numéro|Référence|N° anomalie|ID anomalie",
    title: "Résumé|Titre|Sujet|Libellé",
    component: "Composant|Composants|Composant(s)|Composante",
    type: "Type de ticket|Type d'anomalie",
    labels: "Étiquettes|Mots-clés|Balises",
    status: "État|Statut",
    severity: "Sévérité|Gravité|Criticité",
    priority: "Priorité",
    affects: "Version affectée|Versions affectées",
    fixVersions: "Version cible|Version corrigée|Jalon",
    changed: "Mise à jour|Mis à jour|Modifié",
  },
  faultTypes: "Bogue|Anomalie|Défaut|Erreur",
  requests: "Évolution|Amélioration|Fonctionnalité|Nouvelle fonctionnalité|Tâche|Récit",
  rejected:
    "Doublon|Dupliqué|En double|Invalide|Non valide|Pas un bug|Pas un bogue|Pas une anomalie|Non reproductible|Impossible à reproduire|Impossible de reproduire|Rejeté|Rejetée|Conforme à la conception|Supprimé",
  open: "Ouvert|Ouverte|Nouveau|Nouvelle|À faire|En cours|En attente|Affecté|Confirmé|Rouvert|Rouverte|Réouvert|Actif",
  closed:
    "Fermé|Fermée|Résolu|Résolue|Terminé|Terminé(e)|Fini|Corrigé|Corrigée|Clos|Clôturé|Annulé",
  unset: "Aucun|Aucune|Non résolu|Inconnu|Inconnue|Indéfini|Indéfinie|Indéterminé|Indéterminée",
  negations: "Sans|Pas|Non",
  users: "Utilisateur",
  severities: {
    blocker: "Bloquant|Bloquante|Immédiat|Immédiate",
    critical: "Critique|La plus élevée|La plus haute",
    severe: "Très haute|Très élevée",
    major: "Majeur|Majeure|Haut|Haute|Élevé|Élevée",
    normal: "Normale|Moyen|Moyenne",
    minor: "Mineur|Mineure|Bas|Basse|Faible",
    tweak: "Cosmétique",
    text: "Texte",
    trivial: "Simple|La plus basse",
  },
};
