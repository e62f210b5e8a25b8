import { unitsIn } from '../stated-units';
import { numberPlaces, type Dialect, type Row } from './dialect';

export type Quantity = 'acceleration' | 'time' | 'index' | 'velocity' | 'displacement' | 'a spectrum';

const LEADING_COMMENT = /^\s*(?:#+|%+|!|\/\/)\s*(?=[\p{L}([])/u;
/** A word with the bracketed unit that follows it, or a bracketed unit alone. */
const HEADING = /"[^"]*"|[^\s([]+(?:\s*[([][^)\]]*[)\]])?|[([][^)\]]*[)\]]/g;
const UNIT_ONLY = /^(?:[([].*[)\]]|-|m?s|m?secs?|seconds?|g|gal|(?:mm|cm|m|in|ft)(?:\/.*)?)$/i;

const word = (pattern: string): RegExp => new RegExp(String.raw`(?<!\p{L})(?:${pattern})(?!\p{L})`, 'iu');
const SPECTRUM = word(String.raw`spectr(?:um|a|al)|spektrum|psa|psv|s[adv]|periods?|freq\p{L}*|fourier|(?<=[([])hz`);
const ACCELERATION = word(String.raw`acc?|acc?[eé]l\p{L}*|beschl\p{L}*|ivme|ускорение|加速度`);
const VELOCITY = word(
  String.raw`vel|veloc\p{L}*|speed|geschw\p{L}*|vitesse|kine|(?:mm|cm|m|in|ft)/s(?:ec)?(?![/^*\d])`,
);
const DISPLACEMENT = word(
  String.raw`dis|disp|displ\p{L}*|weg|verschiebung|d[eé]s?pla[cz]\p{L}*|(?<=[([])(?:mm|cm|m|in|ft)(?=[)\]])`,
);
const TIME = word(
  String.raw`t|times?|zeit|temps|tempo|tiempo|zaman|время|時間|时间|(?<![/_])(?:m?secs?|seconds?|(?<=^|[([])m?s(?=$|[)\]]))`,
);
const INDEX = /^(?:#|n|i|no\.?|nr\.?|index|idx|id|row|step|point|sample(?: no\.?| number)?)$/i;

export function quantityOf(heading: string): Quantity | undefined {
  if (SPECTRUM.test(heading) && !ACCELERATION.test(heading)) return 'a spectrum';
  if (unitsIn(heading).length > 0) return 'acceleration';
  if (VELOCITY.test(heading)) return 'velocity';
  if (ACCELERATION.test(heading)) return 'acceleration';
  if (DISPLACEMENT.test(heading)) return 'displacement';
  if (TIME.test(heading)) return 'time';
  return INDEX.test(heading) ? 'index' : undefined;
}

/** What a title says that the file holds, when that is no accelerogram. */
export function otherQuantityIn(title: string): Quantity | undefined {
  if (/\b(?:response|design|fourier) spectr/i.test(title)) return 'a spectrum';
  if (ACCELERATION.test(title) || unitsIn(title).length > 0 || /shear.wave|vs_?30|\bpg[vd]\b|peak/i.test(title)) {
    return undefined;
  }
  if (/velocity|\bunits?\b.{0,5}\b(?:mm|cm|m|in|ft)\/s(?:ec)?\b(?![/^*])/i.test(title)) return 'velocity';
  return /displacement/i.test(title) ? 'displacement' : undefined;
}

/** Whether words that happen to be as many as the columns are a title, such as "Acceleration in g". */
function isTitle(words: string[]): boolean {
  if (words.every((word) => UNIT_ONLY.test(word))) return false;
  if (words.some((word) => /^(?:[\d.]+|of|in|at|the|for|and|from)$|[:=]/i.test(word))) return true;
  const quantities = words.map(quantityOf);
  const isTimed = [quantities[0], quantities.at(-1)].some((quantity) => quantity === 'time' || quantity === 'index');
  return !isTimed && quantities.includes(undefined) && quantities.includes('acceleration');
}

/** The row's cells, if there is one for each column of the table. */
function aligned(row: Row, first: Row, { separator }: Dialect): string[] | undefined {
  if (numberPlaces(row).length === row.cells.filter(Boolean).length) return undefined;
  const places = numberPlaces(first);
  const text = row.text.replace(LEADING_COMMENT, '').trim();
  if (separator !== ' ') {
    const cells = row.cells.map((cell) => cell.replace(LEADING_COMMENT, ''));
    const named = places.filter((place) => cells[place]).length;
    const isSetting = numberPlaces(row).length > 0 && quantityOf(cells[places[0]] ?? '') !== 'time';
    if (named >= Math.min(places.length, Math.max(2, places.length - 1)) && !isSetting) return cells;
  }
  if (places.length === 1 && first.cells.length === 1)
    return text.split(/\s+/).length <= 3 && !/[:=]/.test(text) ? [text] : undefined;
  const splits = [text.split(/\s{2,}|\t/), text.match(HEADING) ?? [], text.split(/[,;]/)];
  return splits
    .map((cells) => cells.map((cell) => cell.replaceAll('"', '').trim()))
    .find((cells) => cells.length === first.cells.length && !isTitle(cells));
}

/** The columns' headings by place, from the last row of the header that fits them. Units may have a row below it. */
export function headingsOf(header: Row[], first: Row, dialect: Dialect): string[] {
  const worded = header.filter(({ text }) => /\p{L}/u.test(text));
  const [last, before] = [1, 2].map((back) => worded.at(-back)).map((row) => row && aligned(row, first, dialect));
  if (!last) return before?.some((cell) => quantityOf(cell) === 'time') ? before : [];
  if (!before || !last.every((cell) => !cell || UNIT_ONLY.test(cell))) return last;
  return before.map((name, place) =>
    (last[place] ? `${name} (${last[place].replace(/^[([]|[)\]]$/g, '')})` : name).trim(),
  );
}
