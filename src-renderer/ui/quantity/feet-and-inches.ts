const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)`;
const INCHES = String.raw`(?:(\d+)[\s-]+(\d+/\d+)|(\d+/\d+|${NUMBER}))`;
const INCH_MARK = `(?:"|″|”|'')`;
const INCH_UNIT = String.raw`(?:in(?:ch|ches)?\b|${INCH_MARK})`;
/** After a foot mark a dash only separates, as on a drawing. After "ft" it is a minus. */
const FOOT_UNIT = String.raw`(?:(?:ft|foot|feet)\s*|['′’]\s*(?:-\s*)?)`;
const FEET_AND_INCHES = new RegExp(
  String.raw`(?<![\w.]|\de[+-])(${NUMBER})\s*${FOOT_UNIT}${INCHES}\s*${INCH_UNIT}`,
  'g',
);

/** Rewrites 12 ft 6 in and 12'-6 1/2" as sums, and the marks for feet and inches as units. */
export function spellFeetAndInches(text: string): string {
  if (/ft-[\d.\s/]+in\b/.test(text)) {
    throw new Error('This dash could join or subtract. Write it like 12 ft 6 in, or like 12 ft - 6 in to subtract.');
  }
  return text
    .replace(FEET_AND_INCHES, (_, feet: string, whole?: string, fraction?: string, inches?: string) => {
      return `(${feet} ft + (${inches ?? `${whole} + ${fraction}`}) inch)`;
    })
    .replace(new RegExp(String.raw`(?<=\d)\s*${INCH_MARK}(?!\s*[\d.])`, 'g'), ' inch')
    .replace(/(?<=\d)\s*['′’](?!\s*[\d.-])/g, ' ft');
}
