// The ways in which contest judges word the line that gives a score.

const NUMBER = String.raw`[-+]?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?(?:e[-+]?\d+)?`;
/** Such as `[INFO]`, `#` or a judge's `Accepted.` */
const LEAD = String.raw`[ \t]*(?:(?:\[[\w ]*\]|[#*!>-]+|(?:ok|ac|accepted|correct)\b[.,:!]?)[ \t]*)*`;
const NAME = '(?:(?:the|your|total|final|absolute|raw)[ _]?)*score';
/** A unit, a maximum, or a remark that cannot be more digits of the number. */
const TAIL = String.raw`(?:[ \t]*(?:points?|pts?)?\.?|[ \t]*\(.*|[ \t]*\/[ \t]*\d+|[,;][ \t]+[a-z].*)[ \t]*`;

const line = (source: string): RegExp => new RegExp(`^${source}\r?$`, 'gim');

/** The first wording that a judge uses counts, so that `Score: 3` for one turn cannot stand in for its total. */
const WORDINGS = [
  line(String.raw`[ \t]*score[ \t]*=[ \t]*(?:(${NUMBER})${TAIL}|(.*))`),
  line(String.raw`${LEAD}(?:total|final)[ _]?score[ \t]*(?:[:=]|is)?[ \t]*(${NUMBER})${TAIL}`),
  line(String.raw`${LEAD}${NAME}[ \t]*(?:[:=]|is:?)?[ \t]*(${NUMBER})${TAIL}`),
  line(String.raw`[ \t]*IMOJUDGE<<<(${NUMBER})>>>[ \t]*`),
  line(String.raw`[ \t]*\{.*"score"[ \t]*:[ \t]*([-+.\de]+)[ \t]*[,}].*`),
];

/** The score as it is written, from the last such line of the first text that has one. */
export function findScore(texts: readonly string[]): { written: string; pattern: RegExp } | undefined {
  for (const pattern of WORDINGS) {
    for (const text of texts) {
      const [, number, other] = [...text.matchAll(pattern)].at(-1) ?? [];
      const written = number?.replaceAll(',', '') ?? other;
      if (written !== undefined) return { written, pattern };
    }
  }
  return undefined;
}
