// The words that the parts of the page of screen and discover share.
'use strict';

const IS_DISCOVER = result.analysis === 'DISCOVER';

/** Benjamini and Hochberg's rule on each feature's own test, which the list is set beside. */
const MARGINAL = IS_DISCOVER
  ? { method: 'limma', short: 'limma', long: 'limma’s test', test: 'limma’s moderated t-test' }
  : { method: 'bh', short: 'BH', long: 't-tests and BH', test: 'the ordinary t-test' };

const RESULTS = run.command ? 'results.tsv' : 'the table of results';
const IS_LOG2 = ['log2', 'logcpm', 'voom'].includes(run.settings.transform);
const VALUE_UNIT =
  { log2: 'log₂ value', logcpm: 'log₂ counts per million', voom: 'log₂ counts per million' }[
    run.settings.transform
  ] ?? 'value';

/** What the effect is called on an axis. */
const EFFECT = IS_LOG2 && result.design.groups > 0 ? 'Effect (log₂ fold change)' : 'Effect';

const capital = (text) => text[0].toUpperCase() + text.slice(1);
const isMarginal = (view) => view.method === MARGINAL.method;
const hasVotes = (view) => view.splits?.count > 1;
const hasTwins = (view) => view.method === 'wsda';
const fellBack = (view) => view.method !== result.asked;
const replication = (view) => (hasTwins(view) ? 'twin' : 'split');
const discoveries = (count) => format.counted(count, 'discovery', 'discoveries');
const atRate = () => `at a false discovery rate of ${format.percent(result.alpha)}`;

function rowNoun(count) {
  const merged = result.design.samplesRead > result.design.rows;
  return `${merged ? 'merged ' : ''}${count === 1 ? 'sample' : 'samples'}`;
}

function answer({ discoveries: count, tested }) {
  const all = format.counted(tested, 'tested feature');
  if (count === 0) return `None of ${all} shows an effect ${atRate()}`;
  return `${format.count(count)} of ${all} ${count === 1 ? 'shows' : 'show'} an effect ${atRate()}`;
}

function comparison(view) {
  const method = fellBack(view)
    ? `The list is that of limma’s test: ${shortName(result.asked)} needs more than this ` +
      `design’s ${format.counted(view.residualDegreesOfFreedom, 'residual degree')} of freedom.`
    : `The method is ${shortName(view.method)}.`;
  return `The effect is ${view.description}. ${method}`;
}

function meaning(view) {
  if (view.discoveries === 0) {
    return 'That does not show that there are no effects: they may be too weak for this many samples.';
  }
  return sentences(
    `The method aims to keep the false share of such a list to ${format.percent(result.alpha)} or less,`,
    'on average over studies. It cannot say which ones are false.',
    hasTwins(view) &&
      'Whole-sample SDA is spark-sda’s own, and that aim rests on simulation, not on a proof.',
  );
}

function reasonLeftOut(status) {
  const { transform, missing } = run.settings;
  const filters = [
    transform === 'logcpm' && 'counted in too few samples',
    transform === 'voom' && 'with too few counts',
    'top-variance' in run.settings && 'not among the most variable',
  ];
  return {
    filtered: filters.filter(Boolean).join(', or '),
    constant: 'without variation',
    missing: missing === 'drop' ? 'with missing values' : 'with too few values',
  }[status];
}

function leftOut(view) {
  const untested = result.inputFeatures - view.tested;
  fill({
    'left-out':
      (untested === 0
        ? 'Every feature of the input was tested.'
        : `${format.count(untested)} of the input’s ${format.count(result.inputFeatures)} features ` +
          `${untested === 1 ? 'was' : 'were'} not tested.`) +
      ` The analysis used ${format.count(view.samples)} ${rowNoun(view.samples)}. Any that it left ` +
      'out are named in the warnings, or under “How the input was read”.',
  });
  const examples = ({ features, examples: names }) =>
    [...names, ...(features > names.length ? ['…'] : [])].join(', ');
  const columns = [
    { title: 'Why', text: true, value: (row) => capital(reasonLeftOut(row.status) || row.status) },
    { title: 'Features', value: (row) => row.features, show: format.count },
    { title: `Status in ${RESULTS}`, text: true, value: (row) => row.status },
    { title: 'Such as', text: true, value: examples },
  ];
  plainTable('left-out-table', columns, view.leftOut);
}

function whatThePageHolds() {
  const { columns } = result.samples.sheet;
  return sentences(
    `Before you pass this page on, know that it holds the values of ${format.counted(VALUES.size, 'feature')}`,
    `in ${format.counted(SAMPLES.length, 'named sample')}`,
    columns.length > 0
      ? `and ${format.counted(columns.length, 'column')} of the sample sheet.`
      : 'and no column of a sample sheet.',
  );
}
