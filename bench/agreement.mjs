/** Throws unless the two sides differ by at most `tolerance` of the peer's largest value. Returns how closely they agree. */
export function expectAgreement(what, ours, theirs, tolerance) {
  const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const gap = largest(theirs.map((value, i) => ours[i] - value)) / largest(theirs);
  if (ours.length !== theirs.length || !(gap <= tolerance))
    throw new Error(`The sides disagree on ${what}, by ${gap}.`);
  return `${what} within ${gap.toExponential(1)} of the largest value`;
}
