import type { Language } from "./vocabulary";

export const portuguese: Language = {
  date: "Data",
  headers: {
    created:
      "Criado|Criada|Criado em|Data de criação|Data de abertura|Data abertura|Aberto em|Data de registro|Data de envio|Data de detecção",
    resolved:
      "Resolvido|Resolvido em|Fechado|Fechado em|Data de fechamento|Data de resolução|Data de conclusão",
    id: "Chave|Núm|ID do defeito",
    title: "Resumo|Assunto|Sumário|Descrição",
    type: "Tipo de item|Tipo de defeito",
    labels: "Rótulos|Palavras-chave",
    verdict: "Resolução",
    status: "Situação",
    severity: "Severidade|Gravidade|Criticidade",
    priority: "Prioridade",
    affects: "Versão|Versão afetada|Versões afetadas",
    fixVersions: "Versão de correção|Marco",
    changed: "Atualizado|Alterado|Alterado em",
  },
  faultTypes: "Erro|Defeito|Falha",
  requests: "Melhoria|Funcionalidade|Nova funcionalidade|Tarefa|Sugestão",
  rejected:
    "Duplicata|Não é um bug|Não é um erro|Não reproduzível|Não reproduzido|Não é possível reproduzir|Não pode ser reproduzido|Incapaz de reproduzir|Rejeitado|Rejeitada|Conforme projetado|Removido",
  open: "Aberto|Aberta|Novo|Nova|A fazer|Itens pendentes|Tarefas pendentes|Em andamento|Em curso|Pendente|Atribuído|Confirmado|Reaberto|Ativo",
  closed:
    "Fechado|Fechada|Resolvido|Resolvida|Concluído|Concluída|Itens concluídos|Feito|Pronto|Corrigido",
  unset: "Nenhum|Nenhuma|Não resolvido|Desconhecido|Desconhecida",
  negations: "Sem|Não",
  users: "Utilizador",
  severities: {
    blocker: "Impeditivo|Imediata|Imediato",
    critical: "Altíssima|Mais alta|Travamento",
    severe: "Muito alta",
    major: "Maior",
    minor: "Baixa|Baixo",
    tweak: "Muito baixa",
    trivial: "Mais baixa",
  },
};
