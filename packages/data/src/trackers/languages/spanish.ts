import type { Language } from "./vocabulary";

export const spanish: Language = {
  date: "Fecha",
  headers: {
    created:
      "Creado|Creada|Creado el|Fecha de creación|Fecha creación|Fecha de alta|Fecha de apertura|Fecha de reporte|Fecha reporte|Fecha de registro|Fecha de detección|Fecha de envío",
    resolved:
      "Resuelta|Resuelto|Cerrada|Cerrado|Fecha de cierre|Fecha cierre|Fecha de resolución|Fecha de solución",
    id: "Clave|Número|Código|ID del defecto|ID defecto|Incidencia",
    title: "Resumen|Título|Asunto|Descripción|Descripción del defecto",
    component: "Componente|Componentes|Componente(s)|Módulo",
    type: "Tipo|Tipo de incidencia|Tipo de defecto",
    labels: "Etiquetas|Palabras clave",
    verdict: "Resolución",
    status: "Estado|Estatus",
    severity: "Severidad|Gravedad|Criticidad",
    priority: "Prioridad",
    affects: "Versión|Versión afectada|Versiones afectadas",
    fixVersions: "Versión prevista|Hito",
    changed: "Actualizado|Actualizada|Modificado",
  },
  faultTypes: "Errores|Defecto|Fallo|Falla",
  requests: "Mejora|Funcionalidad|Nueva función|Tarea|Tareas|Historia|Sugerencia",
  rejected:
    "Duplicado|Duplicada|Duplicar|Inválido|Inválida|No válido|No válida|No es un error|No es un defecto|No reproducible|No se puede reproducir|Rechazado|Rechazada|Según diseño|Funciona según lo diseñado|Eliminado|Quitado",
  open: "Abierto|Abierta|Nuevo|Nueva|Por hacer|Tareas por hacer|En curso|En progreso|En proceso|Pendiente|Asignado|Asignada|Confirmada|Reabierto|Reabierta|Activo",
  closed:
    "Cerrado|Cerrada|Resuelto|Resuelta|Finalizado|Finalizada|Listo|Hecho|Corregido|Corregida|Solucionado|Verificado|Cancelado",
  unset: "Ninguno|Ninguna|Sin resolver|Desconocido|Desconocida|Indefinido|Indefinida",
  negations: "Sin",
  users: "Usuario|Cliente",
  severities: {
    blocker: "Bloqueante|Bloqueador|Bloqueadora|Bloqueo|Inmediata",
    critical: "Crítico|Crítica|Urgente|La más alta|Fallo",
    severe: "Muy alta|Grave",
    major: "Alta|Alto|Mayor",
    normal: "Media|Medio|Moderada",
    minor: "Baja|Bajo|Menor|Leve",
    tweak: "Muy baja|Ajuste",
    text: "Texto",
    trivial: "La más baja",
  },
};
