// The methods' names for people, and the marks by which the charts tell them apart.
'use strict';

const SDA_PAPER = '(Du, Guo, Sun and Zou, arXiv:2002.11992)';

/** By the name that --method takes: a short name, and a phrase for a methods section. */
const METHODS = {
  rsda: ['R-SDA', `R-SDA, symmetrized data aggregation over repeated sample splits ${SDA_PAPER}`],
  'rsda-paper': [
    'R-SDA (paper)',
    `R-SDA, symmetrized data aggregation over repeated sample splits ${SDA_PAPER}`,
  ],
  sda: ['SDA', `the symmetrized data aggregation (SDA) filter ${SDA_PAPER}`],
  'sda-plus': ['SDA+', `the symmetrized data aggregation filter SDA+ ${SDA_PAPER}`],
  bh: ['BH', 'the Benjamini–Hochberg procedure on two-sided t-tests'],
  by: ['BY', 'the Benjamini–Yekutieli procedure on two-sided t-tests'],
  'moderated-t': [
    'moderated t',
    'the Benjamini–Hochberg procedure on empirical Bayes moderated t-tests (Smyth 2004)',
  ],
  limma: [
    'limma',
    'the Benjamini–Hochberg procedure on moderated t-tests as limma defines them (Smyth 2004)',
  ],
  wsda: [
    'whole-sample SDA',
    `whole-sample SDA, an extension of symmetrized data aggregation ${SDA_PAPER} that counts false discoveries by null twins in place of sample splits`,
  ],
  ss: ['screen and clean', 'the screen-and-clean procedure of Wasserman and Roeder'],
  ress: [
    'RESS',
    'RESS, which ranks by the product of the t-statistics of two parts of the samples',
  ],
  'pfa-a': [
    'PFA-A',
    'principal factor approximation with adjusted p-values (Fan, Han and Gu 2012; Fan and Han 2017)',
  ],
  'pfa-u': [
    'PFA-U',
    'principal factor approximation with unadjusted p-values (Fan, Han and Gu 2012; Fan and Han 2017)',
  ],
  knockoff: ['knockoffs', 'fixed-design knockoffs (Barber and Candès 2015)'],
  'knockoff-equi': [
    'equicorrelated knockoffs',
    'equicorrelated fixed-design knockoffs (Barber and Candès 2015)',
  ],
  date: [
    'DATE',
    'a reconstruction of dependence-assisted thresholding and excising (after Li and Zhong 2017)',
  ],
};

const shortName = (method) => METHODS[method]?.[0] ?? method;
const longName = (method) => METHODS[method]?.[1] ?? method;

/** A colour and a shape for each method. R-SDA and BH have the same ones on every page. */
function methodMarks(methods) {
  const marks = new Map([
    ['rsda', { colour: COLOUR.vermillion, shape: 'circle' }],
    ['bh', { colour: COLOUR.blue, shape: 'triangle' }],
  ]);
  const colours = [COLOUR.green, COLOUR.orange, COLOUR.purple, COLOUR.black, COLOUR.sky];
  const shapes = ['square', 'diamond', 'wedge', 'cross', 'circle', 'triangle'];
  methods
    .filter((method) => !marks.has(method))
    .forEach((method, k) =>
      marks.set(method, { colour: colours[k % colours.length], shape: shapes[k % shapes.length] }),
    );
  return marks;
}

/** A method's line, with its mark at each point. */
function methodLine(method, data, { colour, shape }, more) {
  return line(method, data, {
    colour,
    width: method === 'rsda' ? 2.5 : 1.5,
    showSymbol: true,
    symbol: `path://${SHAPE[shape]}`,
    symbolSize: 8,
    z: method === 'rsda' ? 4 : 3,
    key: { colour, shape },
    ...more,
  });
}
