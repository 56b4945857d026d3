// The parts of the page that show the features' values themselves.
'use strict';

const HEAT_COLOURS = ['#0b559f', '#7fb4d8', '#f7f7f7', '#f0a575', '#b33c00'];
const HEAT_LIMIT = 2.5;
const HEAT_ROWS = 40;
const PIXELS_FOR_A_NAME = 10;

const VALUES = new Map(rowsOf(result.values).map((one) => [one.position, one]));

/** A feature's value in each shown sample, with null for a missing one; or undefined. */
function valuesOf({ position }) {
  const packed = VALUES.get(position);
  return packed?.steps.map((steps) => (steps < 0 ? null : packed.lowest + steps * packed.step));
}

/** The trait or the design matrix's column that is tested, as {name, values}, if there is one. */
function testedVariable({ name, model: { along, subjectOf } }) {
  if (!along) return undefined;
  if (!subjectOf || !result.design.traits) return { name, values: along };
  const column = result.samples.sheet.columns.find((one) => one.name === name);
  return column
    ? { name, values: numbersOf(column) }
    : { name: `${name}, less the first sample’s`, values: along };
}

/** About how many pixels the longest of some small labels takes, up to a limit. */
const labelRoom = (labels, most) =>
  Math.min(most, 6.5 * largest(labels.map((text) => text.length)));

function colourScale(id, colours, low, high) {
  const scale = element('span', { className: 'scale' });
  scale.style.background = `linear-gradient(to right, ${colours})`;
  byId(id).replaceChildren(element('span', {}, low, scale, high));
}

/** The best features whose values the page holds, with the positive effects first. */
function heatMapRows(view) {
  if (!view.charted) return [];
  return view.features
    .slice(0, Math.min(view.listed, HEAT_ROWS, view.discoveries || Infinity))
    .filter(({ position }) => VALUES.has(position))
    .sort((a, b) => (b.effect > 0) - (a.effect > 0));
}

/** The places of the compared samples: a list for each group, or one in the order of the trait. */
function heatMapBlocks({ groups, groupOf, along, subjectOf }) {
  const members = (group) =>
    [...groupOf.keys()]
      .filter((i) => groupOf[i] === group)
      .sort((a, b) => (along ? along[a] - along[b] : subjectOf ? subjectOf[a] - subjectOf[b] : 0));
  if (groups.length === 0) return [{ label: '', samples: members(0) }];
  return groups
    .map(({ label, compared }, group) => ({ label, samples: compared ? members(group) : [] }))
    .filter(({ samples }) => samples.length > 0);
}

const isTestedAgainstZero = ({ groups, along }) => groups.length === 0 && !along;

/** The columns' values about their centre, in units of their spread. A null column is a gap. */
function standardised(values, columns, model) {
  const observed = columns.filter((i) => i != null && values[i] != null);
  const family = (i) => model.subjectOf?.[i] ?? 0;
  const centres = new Map(
    distinct(observed.map(family)).map((key) => {
      const own = observed.filter((i) => family(i) === key).map((i) => values[i]);
      return [key, isTestedAgainstZero(model) ? 0 : sum(own) / own.length];
    }),
  );
  const deviation = (i) => values[i] - centres.get(family(i));
  const spread = Math.sqrt(sum(observed.map((i) => deviation(i) ** 2)) / observed.length) || 1;
  return columns.map((i) => (i == null || values[i] == null ? null : deviation(i) / spread));
}

/** Each group's name, over its columns. */
function groupTitles(blocks, pixelsPerColumn) {
  let from = 0;
  const data = blocks.map(({ label, samples }) => {
    const width = (samples.length + 1) * pixelsPerColumn;
    const title = { ...TEXT, position: 'top', formatter: () => label, width, overflow: 'truncate' };
    const area = [{ xAxis: from, label: title }, { xAxis: from + samples.length - 1 }];
    from += samples.length + 1;
    return area;
  });
  const markArea = { silent: true, itemStyle: { color: 'transparent' }, data };
  return { type: 'line', data: [], markArea };
}

function drawHeatMap(view, features, unit) {
  const box = byId('heat-map');
  const blocks = heatMapBlocks(view.model);
  const columns = blocks.flatMap(({ samples }) => [null, ...samples]).slice(1);
  const names = columns.map((i) => SAMPLES[i]?.name ?? '');
  const cells = features
    .flatMap((feature, row) =>
      standardised(valuesOf(feature), columns, view.model).map((score, k) => [k, row, score]),
    )
    .filter(([, , score]) => score != null);
  const describe = (k) => {
    const [column, row, score] = cells[k];
    return [features[row].name, `sample ${names[column]}`, format.fixed(score, 2)];
  };
  const labels = features.map(({ name, annotations }) => `${name}  ${annotations[0] ?? ''}`.trim());
  const small = { fontSize: 10, interval: 0, overflow: 'truncate', hideOverlap: false };
  const left = 20 + labelRoom(labels, Math.min(170, box.clientWidth / 3));
  const pixelsPerColumn = (box.clientWidth - left) / columns.length;
  const named = pixelsPerColumn >= PIXELS_FOR_A_NAME;
  const bottom = named ? 36 + labelRoom(names, 80) : 30;
  const top = 44;
  box.style.height = `${13 * features.length + top + bottom}px`;
  draw(box, {
    subtitle: `${view.name}. The colours are ${unit}.`,
    grid: { left, right: 0, top, bottom },
    x: categoryAxis(view.model.along ? `Samples, by increasing ${view.name}` : 'Samples', names, {
      ...BARE,
      nameGap: bottom - 18,
      axisLabel: { ...small, show: named, rotate: 90, width: 80 },
    }),
    y: categoryAxis('', labels, {
      ...BARE,
      inverse: true,
      axisLabel: { ...small, width: left - 12 },
    }),
    visualMap: {
      show: false,
      seriesIndex: 0,
      min: -HEAT_LIMIT,
      max: HEAT_LIMIT,
      text: [`+${HEAT_LIMIT}`, `−${HEAT_LIMIT}`],
      inRange: { color: HEAT_COLOURS },
    },
    series: [
      {
        type: 'heatmap',
        data: cells,
        progressive: 0,
        describe,
        open: (k) => showFeature(view, features[cells[k][1]]),
      },
      groupTitles(blocks, pixelsPerColumn),
    ],
  });
}

function heatMap(view, features) {
  const centre = view.model.subjectOf ? 'the pair’s or subject’s mean' : 'the feature’s mean';
  const unit = isTestedAgainstZero(view.model)
    ? 'root mean squares from zero'
    : `standard deviations from ${centre}`;
  drawHeatMap(view, features, unit);
  colourScale('heat-map-scale', HEAT_COLOURS, `−${HEAT_LIMIT}`, `+${HEAT_LIMIT} ${unit}`);
  fill({
    'heat-map-title':
      view.discoveries > 0
        ? `The best ${discoveries(features.length)}`
        : `The ${format.counted(features.length, 'feature')} nearest to being discovered`,
    'heat-map-note': sentences(
      'Positive effects come first.',
      'These features were chosen for their pattern, so the picture is no further evidence for it.',
      someSamplesNote(),
    ),
  });
}

function shapes(contrasts) {
  const view = contrasts.find((one) => one.charted);
  const { groups, normal, features, correlated } = result.shapes;
  const names = groups.length === 2 ? view.model.groups.map((one) => one.label) : ['these data'];
  const styles = [{ colour: COLOUR.vermillion }, { colour: COLOUR.blue, dash: 'dashed' }];
  const histograms = (key, title, reference, counted) =>
    chart(key, {
      x: axis(title, { min: normal[key].from, max: normal[key].to }),
      y: axis(`Share of ${counted}`, { axisLabel: { formatter: format.percent } }),
      series: [
        ...groups.map((group, k) => outline(names[k], group[key], { z: 3, ...styles[k] })),
        outline(reference, normal[key], { colour: COLOUR.grey, filled: true }),
      ],
    });
  histograms('skewness', 'Skewness', 'normal data', 'features');
  histograms('correlation', 'Correlation', 'independent data', 'pairs');
  const chosen = (count) =>
    count < view.tested
      ? `${format.count(count)} tested features, taken at random`
      : 'all tested features';
  fill({
    skewed: chosen(features),
    correlated: chosen(correlated),
    'which-model':
      contrasts.length > 1 && result.design.traits
        ? `These charts are of the model for ${view.name}.`
        : '',
  });
}

function voomTrend({ logCounts, trend, features }) {
  const at = (k) => [features.logCounts[k], features.rootDeviations[k]];
  const curve = logCounts.map((x, k) => [x, trend[k]]);
  chart('voom', {
    x: axis('Mean log₂ count', { scale: true }),
    y: axis('√(standard deviation)'),
    series: [
      points('features', [...features.logCounts.keys()], at, { colour: COLOUR.grey, size: 3 }),
      line('trend', curve, { colour: COLOUR.vermillion, z: 3 }),
    ],
  });
}
