// The part of the page that shows the samples.
'use strict';

const SAMPLES = rowsOf(result.samples.shown);

const LEVEL_COLOURS = ['vermillion', 'blue', 'green', 'orange', 'purple', 'sky', 'black'];
const LEVEL_SHAPES = ['circle', 'triangle', 'square', 'diamond', 'wedge', 'cross'];
const MOST_LEVELS = LEVEL_COLOURS.length * LEVEL_SHAPES.length;
const MOST_NUMBERS_AS_LEVELS = 7;
const RANGE_COLOURS = ['#7fb4d8', '#0072b2', '#e69f00', '#b33c00'];
const CORRELATION_COLOURS = ['#fcfbfd', '#bcbddc', '#756bb1', '#2d0a5b'];
const MOST_LABELLED_POINTS = 24;
const MOST_NAMED_WARNINGS = 8;
const LONGEST_POINT_LABEL = 6;

const FINDINGS = {
  REPLICATES: 'shares its noise with another',
  OUTLIER: 'stands apart',
  MISSING_VALUES: 'many missing values',
  OTHER_GROUP: 'like another group',
};

const levelMark = (k) => ({
  colour: COLOUR[LEVEL_COLOURS[k % LEVEL_COLOURS.length]],
  shape: LEVEL_SHAPES[k % LEVEL_SHAPES.length],
});

/** What the checks say of the sample at this place, in a few words each. */
const findingsOf = (i) =>
  distinct(
    result.samples.findings
      .filter(({ samples }) => samples.includes(i))
      .map(({ kind }) => FINDINGS[kind] ?? 'see the warnings'),
  );

const isMarked = (i) => findingsOf(i).length > 0;
const markedName = (i) => `${isMarked(i) ? '⚠ ' : ''}${SAMPLES[i].name}`;

const someSamplesNote = () =>
  SAMPLES.length < result.samples.all
    ? `The page holds ${SAMPLES.length} of ${format.count(result.samples.all)} samples: any with a warning, and others at random.`
    : '';

/** A decimal comma is read too. A cell that is no plain number is null. */
const numbersOf = ({ cells }) =>
  cells.map((cell) => {
    const number = +cell.replace(',', '.').replace('−', '-');
    return cell === '' || Number.isNaN(number) ? null : number;
  });

/** The sheet's columns, after the crossed groups if there are such. */
function sampleVariables() {
  const { columns } = result.samples.sheet;
  const crossed = columns.filter(({ name }) => result.design.groupColumns.includes(name));
  if (crossed.length < 2) return columns;
  const cells = SAMPLES.map((sample, i) => crossed.map((column) => column.cells[i]).join(':'));
  return [{ name: crossed.map((column) => column.name).join(':'), cells }, ...columns];
}

const placesWhere = (test) => [...SAMPLES.keys()].filter(test);

/** Numbers fall into four ranges of about as many samples, from light blue to dark red. */
function ranges(numbers) {
  const sorted = numbers.filter((x) => x != null).sort((a, b) => a - b);
  const count = RANGE_COLOURS.length;
  const cuts = RANGE_COLOURS.map((colour, k) => sorted[Math.floor((k * sorted.length) / count)]);
  return RANGE_COLOURS.map((colour, k) => {
    const samples = placesWhere(
      (i) => numbers[i] != null && cuts.findLastIndex((cut) => cut <= numbers[i]) === k,
    ).sort((a, b) => numbers[a] - numbers[b]);
    const ends = distinct([samples[0], samples.at(-1)].map((i) => numbers[i] ?? 0));
    return { label: ends.map(format.tick).join(' to '), samples, colour, shape: LEVEL_SHAPES[k] };
  });
}

/** Labels are in the model's order if they are its groups, so that a group keeps its colour. */
function levels({ cells }) {
  const groups = rowsOf(result.contrasts).find((one) => one.charts).charts.model.groups;
  const place = (label) => groups.findIndex((group) => group.label === label);
  const labels = distinct(cells.filter(Boolean)).sort(SearchTable.collator.compare);
  if (labels.every((label) => place(label) >= 0)) labels.sort((a, b) => place(a) - place(b));
  const own = labels.slice(0, MOST_LEVELS).map((label, k) => ({
    label,
    samples: placesWhere((i) => cells[i] === label),
    ...levelMark(k),
  }));
  const others = placesWhere((i) => labels.indexOf(cells[i]) >= MOST_LEVELS);
  return [...own, { label: 'others', samples: others, colour: COLOUR.grey, shape: 'circle' }];
}

/** The samples in classes by a variable, each with a label, its samples' places, and a mark. */
function classesBy(variable) {
  if (!variable) return [{ label: '', samples: [...SAMPLES.keys()], ...levelMark(1) }];
  const numbers = variable.numeric ? numbersOf(variable) : [];
  const many = distinct(numbers).length > MOST_NUMBERS_AS_LEVELS;
  const classes = many ? ranges(numbers) : levels(variable);
  const classified = new Set(classes.flatMap(({ samples }) => samples));
  const lacking = placesWhere((i) => !classified.has(i));
  return [
    ...classes,
    { label: 'no value', samples: lacking, colour: COLOUR.grey, shape: 'cross' },
  ].filter(({ samples }) => samples.length > 0);
}

const describeSample =
  (variable, ...more) =>
  (i) => [
    SAMPLES[i].name,
    ...(variable ? [`${variable.name}: ${variable.cells[i] || 'no value'}`] : []),
    ...more.map((text) => text(SAMPLES[i])),
    ...findingsOf(i).map((words) => `⚠ ${words}`),
  ];

/** Writes each of these samples' names over its mark. */
const nameLabels = (samples, show) => ({
  ...TEXT,
  show,
  fontSize: 10,
  position: 'top',
  formatter: ({ dataIndex }) => SAMPLES[samples[dataIndex]].name,
});

/** Rings around the samples that a check warns of, with their names if they are few. */
function warningRings(at, mayName) {
  const marked = placesWhere(isMarked);
  const label = nameLabels(marked, mayName && marked.length <= MOST_NAMED_WARNINGS);
  const mark = { colour: COLOUR.black, shape: 'ring', size: 20, z: 3 };
  return points('has a warning', marked, at, { ...mark, label });
}

function componentPlot(variable, classes, across, up) {
  const at = (i) => [SAMPLES[i].scores[across], SAMPLES[i].scores[up] ?? 0];
  const roomy =
    SAMPLES.length <= MOST_LABELLED_POINTS &&
    SAMPLES.every(({ name }) => name.length <= LONGEST_POINT_LABEL);
  const component = (k) => {
    const share = result.samples.shares[k];
    const name = share ? `PC${k + 1} (${Math.round(100 * share)}% of the variance)` : '';
    return axis(name, { boundaryGap: ['6%', '6%'] });
  };
  const series = classes.map(({ label, samples, colour, shape }) =>
    points(label, samples, at, {
      colour,
      shape,
      size: SAMPLES.length > 100 ? 6 : 10,
      describe: describeSample(variable),
      labelLayout: { hideOverlap: true },
      label: nameLabels(samples, roomy),
    }),
  );
  chart('principal-components', {
    x: component(across),
    y: component(up),
    series: [...series, warningRings(at, !roomy)],
  });
}

/** An axis of the samples in this order, named if there is room, and the margin that it needs. */
function sampleAxis(order, pixels) {
  const roomy = pixels / order.length >= PIXELS_FOR_A_NAME;
  const names = order.map((i) => (roomy ? markedName(i) : isMarked(i) ? '⚠' : ''));
  const margin = 14 + labelRoom(names, 80);
  const axisLabel = {
    fontSize: 10,
    interval: 0,
    hideOverlap: false,
    overflow: 'truncate',
    width: 84,
  };
  const make = (rotate, more) =>
    categoryAxis('', names, {
      axisTick: { show: false },
      axisLabel: { ...axisLabel, margin: 6, rotate: roomy ? rotate : 0 },
      ...more,
    });
  return { make, margin };
}

/** Draws a chart with a place for each sample. `seriesOf` gets a class and the samples' places. */
function alongSamples(id, classes, y, seriesOf) {
  const order = classes.flatMap(({ samples }) => samples);
  const pixels = byId(id).clientWidth - 82;
  const { make, margin } = sampleAxis(order, pixels);
  const place = (i) => order.indexOf(i);
  const series = classes.flatMap((one) => seriesOf(one, place, pixels / order.length));
  chart(id, { grid: { bottom: margin }, x: make(90), y, series });
}

function levelPlot(variable, classes) {
  const describe = describeSample(variable, ({ level }) => `median ${format.number(level[2])}`);
  const y = axis(capital(VALUE_UNIT), { scale: true });
  alongSamples('sample-levels', classes, y, ({ label, samples, colour, shape }, place, pixels) => {
    const spans = (low, high) =>
      samples.flatMap((i) => [low, high, -1].map((k) => [place(i), SAMPLES[i].level[k] ?? null]));
    const thick = Math.max(1, Math.min(14, 0.6 * pixels));
    const median = (i) => [place(i), SAMPLES[i].level[2]];
    return [
      line('', spans(0, 4), { colour, width: 1 }),
      {
        ...line('', spans(1, 3), { colour }),
        lineStyle: { color: colour, width: thick, opacity: 0.4 },
      },
      points(label, samples, median, {
        colour,
        shape,
        size: Math.min(10, thick + 2),
        describe,
        z: 4,
      }),
    ];
  });
}

function sampleBars(id, variable, classes, key, y, show) {
  const describe = describeSample(variable, (sample) => show(sample[key]));
  alongSamples(id, classes, y, ({ label, samples, colour }, place) => [
    bars(
      label,
      samples.map((i) => [place(i), SAMPLES[i][key]]),
      { colour, barGap: '-100%', barMaxWidth: 28, describe: (k) => describe(samples[k]) },
    ),
  ]);
}

function correlationMatrix(variable, classes) {
  const { correlated, correlations } = result.samples;
  const order = classes.flatMap(({ samples }) => samples).filter((i) => correlated.includes(i));
  const places = order.map((i) => correlated.indexOf(i));
  const cells = places
    .flatMap((a, row) =>
      places.map((b, k) => [k, row, correlations[Math.max(a, b)][Math.min(a, b)]]),
    )
    .filter(([, , value]) => value != null);
  const values = cells.map(([, , value]) => value);
  const [min, max] = [smallest(values), largest(values)];
  const ends = [max, min].map((value) => format.fixed(value));
  const box = byId('sample-correlations');
  const { make, margin } = sampleAxis(order, Math.min(box.clientWidth, box.clientHeight) - 90);
  const strip = classes.flatMap(({ samples, colour }) =>
    samples.filter((i) => correlated.includes(i)).map((i) => ({ k: order.indexOf(i), colour })),
  );
  const describe = (k) => {
    const [a, b, value] = cells[k];
    return [`${SAMPLES[order[a]].name} and ${SAMPLES[order[b]].name}`, format.fixed(value)];
  };
  colourScale('correlation-scale', CORRELATION_COLOURS, ends[1], ends[0]);
  draw(box, {
    grid: { left: margin, right: 0, bottom: margin },
    x: make(90, BARE),
    y: make(0, { ...BARE, inverse: true }),
    visualMap: {
      show: false,
      seriesIndex: 0,
      min,
      max,
      text: ends,
      inRange: { color: CORRELATION_COLOURS },
    },
    series: [
      { type: 'heatmap', data: cells, progressive: 0, describe },
      {
        type: 'scatter',
        symbol: 'rect',
        symbolSize: Math.min(12, Math.max(4, 300 / order.length)),
        data: strip.map(({ k, colour }) => ({
          value: [k, k],
          itemStyle: { color: colour, opacity: 1 },
        })),
      },
    ],
  });
  fill({
    'correlations-note': sentences(
      `Pearson’s, over ${format.counted(result.samples.typical, 'feature')}. A pale stripe is a sample unlike the others.`,
      variable && `The samples are ordered by ${variable.name}, whose colours are on the diagonal.`,
      order.length < SAMPLES.length && `It shows ${order.length} of the samples.`,
    ),
  });
}

function sampleTable(variables, has) {
  const number = (title, value, show) => ({ title, value: (i) => value(SAMPLES[i]), show });
  const columns = [
    { title: 'Sample', text: true, value: (i) => SAMPLES[i].name },
    has.findings && { title: 'Warning', text: true, value: (i) => findingsOf(i).join('; ') },
    ...variables
      .slice(0, 6)
      .map(({ name, cells }) => ({ title: name, text: true, value: (i) => cells[i] })),
    number('Median', (sample) => sample.level[2], format.number),
    has.depth && number('Depth', (sample) => Math.round(sample.depth), format.count),
    number('Missing', (sample) => sample.missing, format.percent),
    ...result.samples.shares
      .slice(0, 3)
      .map((share, k) => number(`PC${k + 1}`, (sample) => sample.scores[k], format.number)),
  ].filter(Boolean);
  new SearchTable('sample-table', columns, [...SAMPLES.keys()], { placeholder: 'Search samples' });
}

function sampleSection() {
  const { shares, varying, typical, findings, sheet, correlations } = result.samples;
  const variables = sampleVariables();
  const has = {
    findings: findings.length > 0,
    components: shares.length > 0,
    correlations: typical > 2 && correlations.flat().some((value) => value != null),
    levels: typical > 0,
    depth: SAMPLES[0].depth != null,
    missing: SAMPLES.some((sample) => sample.missing > 0),
  };
  showOnly(has);
  const messages = findings.map(({ message }) => element('li', {}, message));
  byId('sample-findings').append(element('ul', {}, ...messages));

  let [variable, across, up] = [variables[0], 0, 1];
  const redrawComponents = () =>
    has.components && componentPlot(variable, classesBy(variable), across, up);
  const planes = [
    [0, 1],
    [0, 2],
    [1, 2],
    [2, 3],
    [3, 4],
  ].filter(([, b]) => b < Math.max(shares.length, 2));
  chooser(
    'components',
    planes.map(([a, b], k) => [k, `${a + 1} and ${b + 1}`]),
    0,
    (k) => {
      [across, up] = planes[k];
      redrawComponents();
    },
  );
  chooser(
    'colour-by',
    variables.map(({ name }, k) => [k, name]),
    0,
    (k) => {
      variable = variables[k];
      const classes = classesBy(variable);
      const percent = axis('Missing', { axisLabel: { formatter: format.percent } });
      const counts = (depth) => `${format.count(Math.round(depth))} counts`;
      redrawComponents();
      if (has.correlations) correlationMatrix(variable, classes);
      if (has.levels) levelPlot(variable, classes);
      if (has.depth)
        sampleBars('sample-depths', variable, classes, 'depth', axis('Counts'), counts);
      if (has.missing)
        sampleBars('sample-missing', variable, classes, 'missing', percent, format.percent);
    },
  );
  sampleTable(variables, has);
  fill({
    'samples-note': sentences(
      'The charts show the values after any transform, and are not adjusted for covariates.',
      someSamplesNote(),
      sheet.withoutRoom > 0 &&
        `The page had no room for the sheet’s last ${format.counted(sheet.withoutRoom, 'column')}.`,
    ),
    'components-note':
      `Of the ${format.counted(varying, 'feature')} that vary most. Samples that lie close are alike. ` +
      'If a column that is not in the design sorts them, it may belong among the covariates.',
  });
}
