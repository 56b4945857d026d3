// The parts of the page that need the best split's or twin's W's, or the truth.
'use strict';

/** A value of each of the mirror's points against its t, on the square-root scale. */
const againstT = (mirror, value) =>
  mirror.points.map((point) => [root(Math.abs(point.w)), value(point)]);

const atThreshold = ({ threshold }) =>
  threshold == null ? [] : [{ x: root(threshold), label: `threshold ${format.number(threshold)}` }];

const isPooled = (view) => result.recipe.threshold === 'pooled' && hasVotes(view);

/** The splits' mean #{W ≤ −t}: the pooled estimate's numerator, without its 1/B. */
const meanNegatives = ({ splits }, { fdp, positives }) =>
  Math.max(fdp * Math.max(positives, 1) - 1 / splits.count, 0);

function statisticsScatter(view) {
  const { mirror } = view;
  const { threshold } = mirror;
  const mirrored = (point) => threshold != null && point.w <= -threshold;
  const open = ({ position }) => {
    const feature = view.features.find((one) => one.position === position);
    if (feature) showFeature(view, feature);
  };
  const group = (name, test, style) =>
    points(name, mirror.points.filter(test), (point) => [point.position + 1, root(point.w)], {
      describe: (point) => [point.name, `W = ${format.number(point.w)}`],
      open,
      ...style,
    });
  const series = view.score
    ? [
        group('true effect', (point) => point.real, {
          colour: COLOUR.vermillion,
          shape: 'triangle',
          size: 8,
          z: 3,
        }),
        group('no effect', (point) => !point.real, { colour: COLOUR.black, size: 4 }),
      ]
    : [
        group('selected', (point) => point.selected, { colour: COLOUR.vermillion, z: 3 }),
        group('beyond the mirror image', mirrored, {
          colour: COLOUR.blue,
          shape: 'wedge',
          size: 8,
          z: 3,
        }),
        group(
          threshold == null ? 'not selected' : 'others',
          (point) => !point.selected && !mirrored(point),
          {
            colour: COLOUR.grey,
            size: 4,
          },
        ),
      ];
  const narrow = byId('w-scatter').clientWidth < 500;
  const lines = [
    { y: root(threshold), label: narrow ? '' : 'threshold', position: 'end' },
    { y: -root(threshold), label: narrow ? '' : 'its mirror image', position: 'end' },
  ];
  const reach = threshold == null ? [] : [[1, -root(threshold)]]; // keeps the mirror image in view
  chart('w-scatter', {
    grid: { right: threshold == null || narrow ? 18 : 104 },
    x: axis('Feature, in the order of the input', {
      min: 0,
      max: result.inputFeatures,
      axisLabel: { showMaxLabel: false },
      minInterval: 1,
    }),
    y: rootAxis('W'),
    series: [
      ...series,
      { ...guides(...(threshold == null ? [] : lines)), data: reach, showSymbol: false },
    ],
  });
}

function mirrorNotes(view) {
  const { mirror } = view;
  const { threshold } = mirror;
  const at = mirror.points.findLast((point) => point.selected);
  fill({
    'which-split': hasVotes(view)
      ? `These charts are of ${replication(view)} ${view.splits.best} of ${view.splits.count}, which agrees best with the vote.` +
        (result.recipe.reduce === 'vote' ? ' Its own list need not be the reported one.' : '')
      : '',
    'w-note': sentences(
      at
        ? `The threshold is ${format.number(threshold)}. It selects ${format.counted(mirror.selected, 'feature')}, ` +
            `against ${format.count(at.negatives)} at or below its mirror image.`
        : 'No threshold brings the estimated false discovery proportion down to α.',
      at &&
        isPooled(view) &&
        `The estimate takes the mean of that count over all the ${replication(view)}s, which is ${format.fixed(meanNegatives(view, at), 1)}.`,
      mirror.statistics < view.tested &&
        `Not drawn: ${format.counted(view.tested - mirror.statistics, 'feature')} with W = 0.`,
      mirror.points.length < mirror.statistics &&
        `Of the ${format.count(mirror.statistics)} others, the largest and a sample of the rest are drawn.`,
    ),
  });
}

function mirrorCurves(view) {
  const { mirror, alpha } = view;
  const step = 'end'; // the points run from large t to small
  chart('w-counts', {
    x: rootAxis('Threshold t'),
    y: axis('Features', { minInterval: 1 }),
    series: [
      line(
        'W ≥ t',
        againstT(mirror, (point) => point.positives),
        { colour: COLOUR.vermillion, step },
      ),
      line(
        'W ≤ −t',
        againstT(mirror, (point) => point.negatives),
        { colour: COLOUR.blue, dash: 'dashed', step },
      ),
      isPooled(view) &&
        line(
          `W ≤ −t, mean of all ${replication(view)}s`,
          againstT(mirror, (point) => meanNegatives(view, point)),
          {
            colour: COLOUR.black,
            dash: 'dotted',
            step,
          },
        ),
      guides(...atThreshold(mirror)),
    ].filter(Boolean),
  });
  const estimates = againstT(mirror, (point) => Math.min(point.fdp, 1));
  chart('w-fdp', {
    x: rootAxis('Threshold t'),
    y: axis('False discovery proportion', {
      max: ({ max }) => (max < alpha ? Math.min(1, 2 * alpha) : null),
    }),
    series: [
      line('estimated', estimates, { colour: COLOUR.vermillion, step }),
      view.score &&
        line('true', againstT(mirror, trueFdp), { colour: COLOUR.black, dash: 'dotted', step }),
      guides({ y: alpha, label: `α = ${alpha}` }, ...atThreshold(mirror)),
    ].filter(Boolean),
  });
  const pooled = `The estimate counts the negative W’s of all the ${replication(view)}s.`;
  fill({ 'fdp-note': isPooled(view) ? pooled : '' });
}

const trueFdp = ({ positives, found }) => (positives - found) / Math.max(positives, 1);

function truthCurves(view) {
  const { score, mirror, levels } = view;
  const tdp = ({ found }) => found / Math.max(score.signals, 1);
  const curves = (along) => [
    line('true effects found (TDP)', along(tdp), { colour: COLOUR.blue, step: 'end' }),
    line('false discoveries (FDP)', along(trueFdp), {
      colour: COLOUR.black,
      dash: 'dotted',
      step: 'end',
    }),
  ];
  const alongAlpha = (value) =>
    result.alphas.map((alpha, k) => [
      alpha,
      value({ positives: levels.discoveries[k], found: levels.found[k] }),
    ]);
  const last = result.alphas.at(-1);
  chart('truth-by-alpha', {
    x: axis('False discovery rate α'),
    y: axis('Proportion', SHARE_AXIS),
    series: [
      ...curves(alongAlpha),
      line(
        'FDP = α',
        [
          [0, 0],
          [last, last],
        ],
        { colour: COLOUR.grey, width: 1.5 },
      ),
      guides({ x: view.alpha, label: `α = ${view.alpha}` }),
    ],
  });
  if (mirror?.points.length > 0) {
    chart('truth-by-threshold', {
      x: rootAxis('Threshold t'),
      y: axis('Proportion', SHARE_AXIS),
      series: [...curves((value) => againstT(mirror, value)), guides(...atThreshold(mirror))],
    });
  }
  const reported = {
    positives: score.discoveries,
    found: score.discoveries - score.falseDiscoveries,
  };
  fill({
    truth:
      `The list has ${format.counted(score.falseDiscoveries, 'false discovery', 'false discoveries')} ` +
      `(${format.percent(trueFdp(reported))}), and ${format.count(reported.found)} of the ` +
      `${format.counted(score.signals, 'true effect')} (${format.percent(tdp(reported))}). One data ` +
      'set’s false share may lie above α: the rate is an average over data sets.',
  });
}

function flipSign({ flipSign: { histogram, screened, median, largest: most } }) {
  chart('flip-sign', {
    x: axis('Largest absolute correlation in Q', SHARE_AXIS),
    y: axis('Share of screened features', { axisLabel: { formatter: format.percent } }),
    series: [outline('', histogram, { colour: COLOUR.blue, filled: true })],
  });
  fill({
    'flip-sign':
      `Here, over the ${format.counted(screened, 'screened feature')} of the split shown above, the ` +
      `largest such correlation has a median of ${format.fixed(median, 2)} and a maximum of ` +
      `${format.fixed(most, 2)}. Zero would be exact.`,
  });
}
