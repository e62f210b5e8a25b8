/** The numbers of an analysis that both programs print, by name. */
export function figuresOf({ frequencies, type, effectiveMass, outputs = {}, peakBaseShear }) {
  const figures = Object.entries(outputs).map(([id, { peak, value }]) => [id, peak ?? value]);
  if (peakBaseShear !== undefined) figures.push(['peak base shear', peakBaseShear]);
  if (type === 'modal') {
    figures.push(...frequencies.map((frequency, k) => [`frequency ${k + 1}`, frequency]));
    figures.push(['effective mass in x', effectiveMass.x.reduce((sum, mass) => sum + mass)]);
  }
  return Object.fromEntries(figures);
}

/** Each figure of the first beside the second's. One that is rounding error in both counts as equal. */
export function differences(ours, theirs) {
  return Object.entries(ours).map(([name, value]) => {
    const size = Math.max(Math.abs(value), Math.abs(theirs[name]));
    return { name, ours: value, theirs: theirs[name], gap: size < 1e-9 ? 0 : Math.abs(value - theirs[name]) / size };
  });
}

/** A figure that is missing is the worst of all. */
export const worstOf = (rows) =>
  rows.reduce((worst, row) => (row.gap <= worst.gap || Number.isNaN(worst.gap) ? worst : row));
