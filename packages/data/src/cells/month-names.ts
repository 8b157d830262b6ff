/** The first letters of each month's name in English, German, French, Spanish, Italian, Portuguese and Dutch. */
const MONTHS = [
  "jan|ene|gen",
  "feb|fev",
  "mar|mrz|mrt|maa",
  "apr|avr|abr",
  "may|mai|mag|mei",
  "jun|juin|giu",
  "jul|juil|lug",
  "aug|aou|ago",
  "sep|set",
  "oct|okt|ott|out",
  "nov",
  "dec|dez|dic",
].map((starts) => new RegExp(`^(${starts})`));

/**
 * The whole names that those letters miss, from Unicode's CLDR: long and short, alone and within a
 * date, since Slavic languages decline them. They are Chinese, Russian, Ukrainian, Polish, Czech,
 * Turkish, Nordic, Hungarian, Romanian, Greek, Catalan and Indonesian, with no accents. Jira cuts
 * Cyrillic names to three letters. Asking `Intl` for them would slow every start.
 */
const OTHER_NAMES = [
  "一月|января|январь|янв|січня|січень|січ|stycznia|styczen|sty|ledna|leden|led|ocak|oca|tammikuuta|tammikuu|tammi|ianuarie|ian|ιανουαριου|ιαν",
  "二月|февраля|февраль|февр|лютого|лютии|лют|lutego|luty|lut|unora|unor|uno|subat|sub|helmikuuta|helmikuu|helmi|φεβρουαριου|φεβ|фев",
  "三月|марта|март|мар|березня|березень|бер|brezna|brezen|bre|μαρτιου|μαρ",
  "四月|апреля|апрель|апр|квітня|квітень|квіт|kwietnia|kwiecien|kwi|dubna|duben|dub|nisan|nis|huhtikuuta|huhtikuu|huhti|απριλιου|απρ|кві",
  "五月|мая|маи|травня|травень|трав|maja|maj|kvetna|kveten|kve|toukokuuta|toukokuu|touko|majus|μαιου|μαι|тра",
  "六月|июня|июнь|июн|червня|червень|черв|czerwca|czerwiec|cze|cervna|cerven|cvn|haziran|haz|kesakuuta|kesakuu|kesa|iunie|iun|ιουνιου|ιουν|чер",
  "七月|июля|июль|июл|липня|липень|лип|lipca|lipiec|lip|cervence|cervenec|cvc|temmuz|tem|heinakuuta|heinakuu|heina|iulie|iul|ιουλιου|ιουλ",
  "八月|августа|август|авг|серпня|серпень|серп|sierpnia|sierpien|sie|srpna|srpen|srp|agustos|agu|elokuuta|elokuu|elo|αυγουστου|αυγ|agustus|сер",
  "九月|сентября|сентябрь|сент|вересня|вересень|вер|wrzesnia|wrzesien|wrz|zari|zar|eylul|eyl|syyskuuta|syyskuu|syys|szeptember|szept|σεπτεμβριου|σεπ|сен",
  "十月|октября|октябрь|окт|жовтня|жовтень|жовт|pazdziernika|pazdziernik|paz|rijna|rijen|rij|ekim|eki|lokakuuta|lokakuu|loka|οκτωβριου|οκτ|жов",
  "十一月|ноября|ноябрь|нояб|листопада|листопад|лист|listopada|listopad|lis|listopadu|kasım|kas|marraskuuta|marraskuu|marras|noiembrie|νοεμβριου|νοε|ноя|лис",
  "十二月|декабря|декабрь|дек|грудня|грудень|груд|grudnia|grudzien|gru|prosince|prosinec|pro|aralık|ara|desember|des|joulukuuta|joulukuu|joulu|δεκεμβριου|δεκ|desembre|гру",
].map((names) => names.split("|"));

/** From 1, or 0 where it is no month. `name` is in lower case, with plain letters. */
export function monthNamed(name: string): number {
  const numbered = /^(\d\d?)[月월]$/.exec(name);
  if (numbered) return Number(numbered[1]);
  const whole = OTHER_NAMES.findIndex((names) => names.includes(name)) + 1;
  // Finnish November starts as March does.
  if (whole > 0 || name.startsWith("marr")) return whole;
  return MONTHS.findIndex((start) => start.test(name)) + 1;
}
