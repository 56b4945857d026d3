// The paragraph for a methods section. It covers the whole run, with all of its contrasts.
'use strict';

const MOST_NAMED_CONTRASTS = 8;

const ESTIMATORS = {
  auto: 'latent factors and sparse regressions',
  glasso: 'the graphical lasso',
  poet: 'POET',
  banded: 'a banded Cholesky factor',
  clime: 'CLIME',
  diagonal: 'its diagonal',
};

const THRESHOLDS = {
  pooled: (units) => `a mirror threshold pooled over the ${units}`,
  mirror: () => 'the mirror threshold',
  'mirror-plus': () => 'the mirror threshold with an offset of one',
};

const LOG_CPM =
  'Counts were transformed to log2 counts per million, with library sizes from the median of ' +
  'ratios (Anders and Huber 2010) over the less variable half of the features.';

const TRANSFORMS = {
  log2: 'Values were transformed to log2(x + 1).',
  logcpm: LOG_CPM,
  voom: LOG_CPM,
};

const NORMALISATIONS = {
  median: 'The samples were normalised to a common median.',
  quantile: 'The samples were quantile normalised.',
};

const fitsAllSamples = () => ['wsda', 'limma'].includes(result.asked);

function sampleSentences({ samplesRead, rows, excluded }) {
  const counts = ['logcpm', 'voom'].includes(run.settings.transform);
  return [
    `We analysed ${format.counted(result.inputFeatures, 'feature')} in ` +
      `${format.counted(samplesRead, 'sample')} with spark-sda ${run.version}` +
      (excluded.length > 0 ? `, after excluding ${format.list(excluded)}.` : '.'),
    samplesRead > rows &&
      `Replicates of the same ${run.settings.subject} and condition were ` +
        `${counts ? 'summed' : 'averaged'}, which left ${format.counted(rows, 'sample')}.`,
  ];
}

function valueSentences({ missingCodes, weighted }) {
  const { transform, normalize, missing } = run.settings;
  const hasHoles = SAMPLES.some((sample) => sample.missing > 0);
  return [
    missingCodes.length > 0 &&
      `Values of ${format.list(distinct(missingCodes).map(String))} were taken as missing.`,
    TRANSFORMS[transform] ?? 'The values were not transformed.',
    TRANSFORMS[transform] !== LOG_CPM && NORMALISATIONS[normalize],
    transform === 'voom' &&
      'Features with low counts were filtered by the rule of edgeR’s filterByExpr (Chen, Lun and ' +
        'Smyth 2016).',
    weighted && 'Each value was weighted by its precision, as in voom (Law and others 2014).',
    hasHoles &&
      missing !== 'drop' &&
      (fitsAllSamples()
        ? 'Missing values were not imputed: each feature was fitted to the samples that had a value.'
        : 'Missing values were replaced by the feature’s mean, within each part of any split.'),
  ];
}

function testedSentence(contrasts) {
  const tested = contrasts.map((one) => one.tested);
  const [fewest, most] = [smallest(tested), largest(tested)];
  if (fewest < most) {
    return `We tested ${format.count(fewest)} to ${format.count(most)} features in each contrast.`;
  }
  const reasons = contrasts[0].leftOut.map(
    (one) => `${format.count(one.features)} ${reasonLeftOut(one.status)}`,
  );
  return (
    reasons.length > 0 &&
    `We tested ${format.counted(most, 'feature')}, leaving out ${format.list(reasons)}.`
  );
}

function testedTerms({ groups, groupColumns, traits, matrix }) {
  const crossed = groupColumns.length > 1 ? 'combinations' : 'levels';
  if (matrix) return 'the columns of the supplied design matrix';
  if (groups > 0) {
    return `a mean for each of the ${format.count(groups)} ${crossed} of ${format.list(groupColumns)}`;
  }
  if (!traits) return 'a single mean';
  return result.allContrasts > 1
    ? 'a slope on one trait at a time'
    : `a slope on ${run.settings.trait}`;
}

function modelSentence(design) {
  const unit = run.settings.pair ?? run.settings.subject;
  if (!fitsAllSamples()) {
    return design.subjects > 0 && 'The tests were of the differences within pairs.';
  }
  const asFactor = (name) => (design.categorical.includes(name) ? `${name} (as a factor)` : name);
  const { covariates } = design;
  const terms = [
    testedTerms(design),
    design.subjects > 0 &&
      `a fixed effect for each ${run.settings.pair ? 'pair' : 'subject'} (${unit})`,
    covariates.length > 0 &&
      `the ${covariates.length > 1 ? 'covariates' : 'covariate'} ${format.list(covariates.map(asFactor))}`,
  ].filter(Boolean);
  const joined =
    terms.length > 1 ? `${terms.slice(0, -1).join(', ')}, and ${terms.at(-1)}` : terms[0];
  return `For each feature we fitted a linear model with ${joined}.`;
}

function contrastSentence(contrasts, { interactions }) {
  const count = result.allContrasts;
  if (count === 1) {
    const kind = interactions > 0 ? 'an interaction: ' : '';
    return `The effect tested was ${kind}${contrasts[0].description}.`;
  }
  const names = contrasts.map((one) => one.name).join('; ');
  return (
    `We tested ${format.count(count)} contrasts` +
    (interactions > 0 ? `, including ${format.counted(interactions, 'interaction')}` : '') +
    (count <= MOST_NAMED_CONTRASTS ? `: ${names}.` : '.')
  );
}

function rateSentence({ fellBack: fallen }) {
  const allFell = fallen === result.allContrasts;
  const method = allFell ? 'limma' : result.asked;
  const each = result.allContrasts > 1 ? ' in each contrast separately' : '';
  const tooFew = `too few residual degrees of freedom for ${shortName(result.asked)}`;
  return sentences(
    `We controlled the false discovery rate at ${format.percent(result.alpha)}${each} by ${longName(method)}.`,
    allFell && `That is spark-sda’s fall-back for a design with ${tooFew}.`,
    fallen > 0 &&
      !allFell &&
      `In ${format.counted(fallen, 'contrast')} with ${tooFew}, we used ${longName('limma')} instead.`,
  );
}

function twinSentences({ twins, threshold, reduce }) {
  if (!twins) return [];
  return [
    'A feature’s evidence combined its moderated t-statistic with its effect adjusted for ' +
      'correlated features. It was compared with the same evidence for a null twin, a random ' +
      'contrast of the feature’s residuals.',
    `For each of ${format.counted(+twins, 'draw')} of the twins (seed ${run.settings.seed}), ` +
      `features were selected by ${THRESHOLDS[threshold]('draws')}.`,
    +twins > 1 && reductionSentence(reduce, 'draw'),
    'Whole-sample SDA is spark-sda’s own method: its control of the false discovery rate rests on ' +
      'simulation, and is not covered by the theorems of Du and others.',
  ];
}

function reductionSentence(reduce, unit) {
  return reduce === 'vote'
    ? `We report those that more than half of the ${unit}s selected.`
    : `We report the list of the ${unit} that agreed best with the majority vote.`;
}

function splitSentences({ splits, screening, threshold, reduce, statistic }) {
  if (!screening) return [];
  const many = +splits > 1;
  const ours = [
    screening === 'protected' && 'protected screen',
    threshold === 'pooled' && 'pooled threshold',
    many && reduce === 'vote' && 'reporting of the vote',
  ].filter(Boolean);
  return [
    `In ${many ? `each of ${splits} random splits` : 'one random split'} (seed ${run.settings.seed}), ` +
      'two thirds of the samples screened the features by a LASSO' +
      (screening === 'protected' ? ', which left marginally significant ones unpenalised,' : ',') +
      ' and the other third checked them by least squares.',
    statistic !== 'lasso' && `The first part’s statistic was “${statistic}”.`,
    `Features were selected by ${THRESHOLDS[threshold]('splits')}.`,
    many && reductionSentence(reduce, 'split'),
    ours.length > 0 &&
      `The ${format.list(ours)} ${ours.length === 1 ? 'is' : 'are'} spark-sda’s own, and not ` +
        'covered by the paper’s theorems.',
  ];
}

function precisionSentence({ precision, 'precision-from': from, 'block-count': blocks }) {
  if (!precision) return false;
  if (precision === 'known') return 'The dependence between features was taken as known.';
  const samples = { screening: ' from the first part alone', all: ' from all samples' }[from] ?? '';
  const each = blocks > 1 ? `, in each of ${format.count(+blocks)} blocks of features` : '';
  return `The features’ precision matrix was estimated${samples} by ${ESTIMATORS[precision] ?? precision}${each}.`;
}

function intervalSentence({ trend }) {
  return (
    IS_DISCOVER &&
    'Effects, 95% confidence intervals and p-values are those of limma’s moderated t-test (Smyth 2004)' +
      (trend === 'true' ? ', with a prior variance that follows the mean' : '') +
      ', as implemented in spark-sda.'
  );
}

function countSentence(contrasts) {
  const [first] = contrasts;
  if (result.allContrasts > 1) {
    const each = contrasts.map((one) => format.count(one.discoveries));
    return result.allContrasts <= MOST_NAMED_CONTRASTS
      ? `The contrasts gave ${format.list(each)} discoveries, respectively.`
      : `This gave ${discoveries(result.allDiscoveries)}, summed over the contrasts.`;
  }
  return sentences(
    `This gave ${discoveries(first.discoveries)} among ${format.counted(first.tested, 'feature')}.`,
    hasTwins(first) &&
      IS_DISCOVER &&
      `At the same rate, limma’s test with the Benjamini–Hochberg procedure gave ` +
        `${format.count(first.marginal)}, with ${format.count(first.shared)} in common.`,
  );
}

function methodsParagraph(contrasts) {
  const { design, recipe } = result;
  const { seed } = run.settings;
  return sentences(
    ...sampleSentences(design),
    ...valueSentences(design),
    testedSentence(contrasts),
    modelSentence(design),
    contrastSentence(contrasts, design),
    intervalSentence(recipe),
    rateSentence(design),
    precisionSentence(recipe),
    ...twinSentences(recipe),
    ...splitSentences(recipe),
    !recipe.twins && !recipe.screening && isRandom(result.asked) && `The seed was ${seed}.`,
    countSentence(contrasts),
  );
}

const isRandom = (method) => !['bh', 'by', 'moderated-t', 'limma', 'wsda'].includes(method);
