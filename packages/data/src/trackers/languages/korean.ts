import type { Language } from "./vocabulary";

export const korean: Language = {
  date: "날짜",
  headers: {
    created: "만듦|생성일|등록일",
    resolved: "해결일|완료일",
    id: "키|번호",
    title: "제목|요약",
    component: "컴포넌트|구성 요소|모듈",
    type: "유형",
    labels: "레이블",
    verdict: "해결책",
    status: "상태",
    severity: "심각도",
    priority: "우선순위",
    affects: "버전",
  },
  faultTypes: "버그|결함",
  requests: "새기능|작업",
  rejected: "중복|거절|재현 불가",
  open: "신규|진행|진행 중|해야 할 일",
  closed: "완료|해결|해결됨",
  unset: "없음|알 수 없음|미정|미지정",
  users: "사용자|고객",
  severities: {
    blocker: "즉시",
    critical: "긴급",
    major: "높음",
    normal: "보통",
    minor: "낮음",
  },
};
