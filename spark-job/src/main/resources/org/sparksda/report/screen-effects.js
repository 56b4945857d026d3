// The charts of one contrast's features.
'use strict';

const SMALLEST_P = 1e-300;
const MANY_DISCOVERIES = 1000;
const MOST_NAMED_POINTS = 8;

const significance = (feature) => -Math.log10(Math.max(feature.p, SMALLEST_P));

function describeFeature(feature) {
  return [
    feature.name,
    ...feature.annotations.slice(0, 2),
    `effect ${format.number(feature.effect)}`,
    `q-value ${format.number(feature.q)}, p-value ${format.number(feature.p)}`,
  ];
}

/** A series for each kind of finder. `at` places a feature. */
function featurePoints(view, at) {
  const drawn = view.features.filter((one) => one.p != null);
  const open = (one) => showFeature(view, one);
  return finders(view).map(({ label, count, test, mark }) =>
    points(`${label} (${format.count(count)})`, drawn.filter(test), at, {
      describe: describeFeature,
      open,
      size: view.discoveries > MANY_DISCOVERIES ? 4 : 6,
      ...mark,
    }),
  );
}

/** The names of the discoveries with the smallest p-values, where they have room. */
function pointNames(view, at) {
  const named = view.features
    .filter((one) => one.selected && one.p != null)
    .sort((first, second) => first.p - second.p)
    .slice(0, MOST_NAMED_POINTS);
  const formatter = ({ dataIndex }) => named[dataIndex].name;
  return points('', named, at, {
    colour: 'transparent',
    label: { ...TEXT, fontSize: 10, show: true, position: 'top', formatter },
    labelLayout: { hideOverlap: true },
  });
}

function effectCharts(view) {
  const beside = isMarginal(view) ? '' : `, beside ${MARGINAL.long}`;
  const subtitle = `${view.name}: ${discoveries(view.discoveries)} ${atRate()}${beside}`;
  const onVolcano = (one) => [one.effect, significance(one)];
  chart('volcano', {
    subtitle,
    x: axis(EFFECT),
    y: axis('−log₁₀ p-value'),
    series: [...featurePoints(view, onVolcano), pointNames(view, onVolcano)],
  });
  chart('effect-by-mean', {
    subtitle,
    x: axis(view.model.subjectOf && !fitsAllSamples() ? 'Mean difference' : `Mean ${VALUE_UNIT}`, {
      scale: true,
    }),
    y: axis(EFFECT),
    series: [...featurePoints(view, (one) => [one.mean, one.effect]), guides({ y: 0 })],
  });
  discoveriesByAlpha(view);
  fill({
    'volcano-note': sentences(
      !isMarginal(view) && `What ${shortName(view.method)} and ${MARGINAL.short} each found.`,
      `The height is that of ${MARGINAL.test}, which looks at one feature at a time.`,
    ),
  });
}

function pValueHistogram({ pValues }) {
  const width = 1 / pValues.length;
  const describe = (k) => [
    `p from ${format.tick(k * width)} to ${format.tick((k + 1) * width)}`,
    format.counted(pValues[k], 'feature'),
  ];
  const data = pValues.map((features, k) => [(k + 0.5) * width, features]);
  chart('p-values', {
    x: axis('p-value', { ...SHARE_AXIS, splitLine: { show: false } }),
    y: axis('Features', { minInterval: 1 }),
    series: [
      bars('', data, { colour: COLOUR.sky, barWidth: '92%', describe }),
      guides({ y: sum(pValues) * width, label: 'without any effects' }),
    ],
  });
}

function discoveriesByAlpha(view) {
  const curve = (counts) => result.alphas.map((alpha, k) => [alpha, counts[k]]);
  const { levels } = view;
  const series = [
    line(shortName(view.method), curve(levels.discoveries), {
      colour: COLOUR.vermillion,
      step: 'end',
    }),
    !isMarginal(view) &&
      line(MARGINAL.short, curve(levels.marginal), { colour: COLOUR.blue, dash: 'dashed' }),
    guides({ x: view.alpha, label: `α = ${view.alpha}` }),
  ].filter(Boolean);
  chart('by-alpha', {
    x: axis('False discovery rate α'),
    y: axis('Discoveries', { minInterval: 1 }),
    series,
  });
  fill({
    'by-alpha-note':
      hasVotes(view) && result.recipe.reduce === 'overlap'
        ? `It follows the vote, while the reported list is one ${replication(view)}’s.`
        : '',
  });
}

function genome(view) {
  const { blocks, features } = view;
  const placed = features.filter((one) => one.place != null);
  const height = view.splits ? (one) => root(one.w) : significance;
  const at = (one) => [one.place, height(one)];
  const length = sum(blocks.map((block) => block.features));
  const perFeature = byId('genome').clientWidth / length;
  const bands = blocks.map(({ name, from, features: size }, k) => [
    {
      xAxis: from,
      itemStyle: { color: k % 2 ? '#fff' : '#eef1f4' },
      label: {
        ...TEXT,
        fontSize: 10,
        position: 'bottom',
        formatter: () => {
          const short = name.replace(/^chr(?=.)/i, '');
          return size * perFeature > 7 * short.length ? short : '';
        },
      },
    },
    { xAxis: from + size },
  ]);
  const hidden = { show: false };
  const style = { describe: describeFeature, open: (one) => showFeature(view, one) };
  chart('genome', {
    x: axis(run.settings.blocks, {
      min: 0,
      max: length,
      axisLabel: hidden,
      axisTick: hidden,
      splitLine: hidden,
    }),
    y: view.splits ? rootAxis(hasVotes(view) ? 'Mean W' : 'W') : axis('−log₁₀ p-value'),
    series: [
      points(
        'discovered',
        placed.filter((one) => one.selected),
        at,
        { ...style, colour: COLOUR.vermillion, z: 3 },
      ),
      points(
        'not discovered',
        placed.filter((one) => !one.selected),
        at,
        { ...style, colour: COLOUR.grey, size: 3 },
      ),
      { type: 'line', data: [], markArea: { silent: true, z: 0, data: bands } },
    ],
  });
}
