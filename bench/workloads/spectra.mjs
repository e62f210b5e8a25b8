const PERIODS = Array.from({ length: 300 }, (_, i) => 0.01 * 1000 ** (i / 299));
const DAMPINGS = [0.02, 0.05, 0.1];
const CHECKED = [...PERIODS.keys()].filter((i) => i % 23 === 0);
const TOLERANCE = 0.003;

/**
 * gmspy takes its peaks at the samples and stops with the record, so its timed answer is a floor for ours. For some
 * periods it also runs, untimed, on a finely divided and padded record, and that answer must equal ours.
 */
function compare(ours, theirs) {
  let largest = 0;
  ours.spectra.forEach((spectrum, entry) => {
    for (const key of ['sd', 'sv', 'sa']) {
      const refuse = (i, value) => {
        const place = `${spectrum.file}, damping ${spectrum.damping}, T = ${PERIODS[i]} s`;
        throw new Error(`The sides disagree on ${key} for ${place}: ${spectrum[key][i]} against ${value}.`);
      };
      theirs.timed[entry][key].forEach((value, i) => {
        if (!(spectrum[key][i] >= value * (1 - 1e-5))) refuse(i, value);
      });
      theirs.fine[entry][key].forEach((value, j) => {
        const gap = Math.abs(spectrum[key][CHECKED[j]] / value - 1);
        if (!(gap <= TOLERANCE)) refuse(CHECKED[j], value);
        largest = Math.max(largest, gap);
      });
    }
  });
  return `within ${(100 * largest).toPrecision(2)}% of the peer on finely divided records`;
}

export const spectra = {
  target: 15,
  packages: ['gmspy'],
  async prepare({ duhamel, peer, records, repeats }) {
    const suite = await records();
    const files = suite.map(({ file }) => file);
    return {
      ours: () => duhamel('spectrum', ...files, '--damping', DAMPINGS.join(), '--periods', PERIODS.join()),
      theirs: () =>
        peer('spectra.py', { records: suite, dampings: DAMPINGS, periods: PERIODS, checked: CHECKED, repeats }),
      compare,
    };
  },
};
