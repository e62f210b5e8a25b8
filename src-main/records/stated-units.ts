import type { AccelerationUnit } from '@shared/units';

const SECOND = 's(?:ec(?:ond)?)?';
const PER_SECOND_SQUARED = [
  String.raw`\s?(?:/|_|_per_|\sper\s)\s?\(?${SECOND}\s?(?:(?:\^|\*\*)?2|[/*]\s?${SECOND})`,
  String.raw`[\s.·*]?s\^?\(?-2`,
  'ps2',
].join('|');
/** A bare "g" is a unit only where nothing else can be meant: not in "Station G", "(g/10)" or "(% g)". */
const BARE_G = [
  String.raw`(?<=[([{]\s?)g(?:'?s)?(?=\s?[)\]}])`,
  String.raw`(?<=(?:^|\bin|\bunits?(?: of| are| is)?|\bacc\p{L}*\.?|\ba)[\s:=,;_/"-]{0,4})(?<!\p{L})g(?:'?s)?(?!\s?[/*=]|-?[\p{L}\d])`,
  String.raw`(?<=_)g$`,
].join('|');
const UNIT = new RegExp(
  String.raw`(?<!\p{L})(?:(?<length>mm|cm|m|in(?:ch(?:es)?)?|ft|feet)(?:${PER_SECOND_SQUARED})|(?<gal>gals?))(?![\p{L}\d])|${BARE_G}`,
  'giu',
);
/** What comes before the unit of one quoted value ("0.31 g", "PGA (g)") or of a multiple ("10^-3 m/s2"). */
const NOT_OF_THE_SERIES = /(?:(?<![\p{L}\d_])[\d.]*\d\s?[*x×]?\s?|\b(?:pga|peak|max)[\p{L}.\s_]{0,24}[([]?)$/iu;
const MULTIPLIER = /(?<!\*)[*×]\s?\d|\bx\s?\d|\b10\^?-\d|\b1e-?\d/i;

/** The units of acceleration that a heading or a line of a header gives for the series. */
export function unitsIn(text: string): AccelerationUnit[] {
  if (MULTIPLIER.test(text)) return [];
  return [...text.matchAll(UNIT)]
    .filter(({ index }) => !NOT_OF_THE_SERIES.test(text.slice(Math.max(0, index - 40), index)))
    .map(({ groups }) => {
      const length = groups?.length?.toLowerCase().replace('feet', 'ft').slice(0, 2);
      if (length) return `${length}/s2` as AccelerationUnit;
      return groups?.gal ? 'cm/s2' : 'g';
    });
}

/** The one unit that the texts agree on. */
export function statedUnit(texts: string[]): AccelerationUnit | undefined {
  const units = new Set(texts.flatMap(unitsIn));
  return units.size === 1 ? [...units][0] : undefined;
}
