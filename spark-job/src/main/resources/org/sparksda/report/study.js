// The charts and the table that simulate and calibrate share. A key is known by its place.
'use strict';

const PANELS_AT_A_TIME = 12;

const MEASURES = [
  { title: 'False discovery rate', value: 'fdr', error: 'fdrError', nominal: true },
  { title: 'Power', value: 'power', error: 'powerError', most: 1 },
  { title: 'Spread of the FDP (s.d.)', value: 'fdpDeviation' },
];

const isNumber = (text) => text.trim() !== '' && Number.isFinite(+text);
const valuesOf = (rows, key) => distinct(rows.map((row) => row.values[key]));
const varyingKeys = ({ keys, rows }) =>
  [...keys.keys()].filter((key) => valuesOf(rows, key).length > 1);

function grouped(rows, label) {
  const groups = new Map();
  for (const row of rows) {
    if (!groups.has(label(row))) groups.set(label(row), []);
    groups.get(label(row)).push(row);
  }
  return groups;
}

/** The rows by the combinations of the other keys, each with its title. */
function panelsOf(view, key) {
  const varying = varyingKeys(view);
  const spelled = (row, keys) =>
    keys
      .filter((one) => row.values[one] !== 'NA')
      .map((one) => `${view.keys[one]} = ${row.values[one]}`)
      .join(', ');
  const others = varying.filter((other) => other !== key);
  return [...grouped(view.rows, (row) => spelled(row, others))].map(([title, rows]) =>
    // Where the key has one value, the methods go along the axis.
    valuesOf(rows, key).length > 1
      ? { title, rows, key }
      : { title: spelled(rows[0], varying), rows },
  );
}

/** The key that gives the longest lines; a number rather than a word. */
function bestKey(view) {
  const merit = (key) =>
    (valuesOf(view.rows, key).every(isNumber) ? 2 : 1) / panelsOf(view, key).length;
  return varyingKeys(view).reduce((best, key) => (merit(key) > merit(best) ? key : best));
}

/** Where each row of a panel lies along x, and the axis for that. Methods stand slightly apart. */
function layout({ keys, methods }, rows, key) {
  const label = (row) => (key == null ? row.method : row.values[key]);
  const labels = distinct(rows.map(label));
  const offset = (row) => (methods.indexOf(row.method) - (methods.length - 1) / 2) / methods.length;
  if (key != null && labels.every(isNumber)) {
    const low = keys[key] === 'alpha' ? 0 : smallest(labels.map(Number));
    const high = largest(labels.map(Number));
    const margin = (high - low) / 20;
    return {
      joined: true,
      x: (row) => +label(row) + margin * offset(row),
      axis: axis(keys[key], {
        min: low - margin,
        max: high + margin,
        splitNumber: 4,
        axisLabel: { showMinLabel: false, showMaxLabel: false },
        axisTick: { show: false },
      }),
    };
  }
  const slanted = sum(labels.map((text) => text.length + 2)) > 40;
  return {
    x: (row) => labels.indexOf(label(row)) + (key == null ? 0 : 0.6 * offset(row)),
    bottom: slanted ? 76 : 48,
    axis: axis(key == null ? '' : keys[key], {
      min: -0.5,
      max: labels.length - 0.5,
      interval: 0.5,
      nameGap: slanted ? 60 : 30,
      splitLine: { show: false },
      axisTick: { show: false },
      axisLabel: {
        formatter: (x) => labels[x] ?? '',
        rotate: slanted ? 45 : 0,
        hideOverlap: false,
      },
    }),
  };
}

/** A 95% interval: for the FDR that of the verdict, and otherwise two standard errors each way. */
function interval({ performance, verdict }, { value, error, nominal }) {
  if (nominal) return [verdict.low, verdict.high];
  const reach = 2 * (performance[error] ?? 0);
  return [Math.max(performance[value] - reach, 0), Math.min(performance[value] + reach, 1)];
}

function estimate(row, measure) {
  const mean = format.fixed(row.performance[measure.value]);
  if (row.performance[measure.error] == null) return mean;
  return `${mean} (${interval(row, measure)
    .map((end) => format.fixed(end))
    .join(' to ')})`;
}

function methodSeries(method, rows, measure, place, mark) {
  const own = rows
    .filter((row) => row.method === method && row.performance[measure.value] != null)
    .sort((a, b) => place.x(a) - place.x(b));
  const data = own.map((row) => [place.x(row), row.performance[measure.value]]);
  const curve = methodLine(method, data, mark, {
    describe: (k) => [method, estimate(own[k], measure)],
  });
  curve.lineStyle.opacity = place.joined ? 1 : 0;
  const ends = own.flatMap((row) => [
    ...interval(row, measure).map((y) => [place.x(row), y]),
    [place.x(row), null],
  ]);
  return [curve, line('', ends, { colour: mark.colour, width: 1 })];
}

function nominalLevel(rows) {
  const alphas = distinct(rows.map((row) => row.alpha));
  if (alphas.length === 1) return guides({ y: alphas[0] });
  const data = alphas.sort((a, b) => a - b).map((alpha) => [alpha, alpha]);
  return line('', data, { colour: COLOUR.black, dash: 'dashed', width: 1 });
}

/** The end of an axis from 0 that all panels share: a round number past every interval and α. */
function axisEnd(rows, measure) {
  const tops = rows.map((row) =>
    Math.max(interval(row, measure)[1], measure.nominal ? 1.15 * row.alpha : 0),
  );
  const ends = [0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8];
  return measure.most ?? ends.find((end) => end >= largest(tops)) ?? 1;
}

function drawPanel(view, { title, rows, key }) {
  const marks = methodMarks(view.methods);
  const place = layout(view, rows, key);
  const measures = MEASURES.filter(({ value }) => value !== 'power' || !view.withoutEffects);
  const boxes = measures.map(() => element('div', { className: 'chart' }));
  const entries = view.methods.map((name) => methodLine(name, [0], marks.get(name)));
  const nominal = line('nominal level α', [0], { colour: COLOUR.black, dash: 'dashed' });
  const parts = [
    element('h3', {}, title),
    legend([...entries, nominal]),
    element('div', { className: 'row' }, ...boxes),
  ];
  byId('panels').append(element('div', { className: 'panel' }, ...parts));
  measures.forEach((measure, k) =>
    draw(boxes[k], {
      grid: { left: 62, right: 8, bottom: place.bottom ?? 48 },
      x: place.axis,
      y: axis(measure.title, { min: 0, max: axisEnd(view.rows, measure), nameGap: 46 }),
      series: [
        ...view.methods.flatMap((name) =>
          methodSeries(name, rows, measure, place, marks.get(name)),
        ),
        ...(measure.nominal ? [nominalLevel(rows)] : []),
      ],
    }),
  );
}

function drawPanels(view, key) {
  const panels = panelsOf(view, key);
  const sheets = [];
  for (let from = 0; from < panels.length; from += PANELS_AT_A_TIME) {
    sheets.push([
      from,
      `${from + 1} to ${Math.min(from + PANELS_AT_A_TIME, panels.length)} of ${panels.length}`,
    ]);
  }
  chooser('sheet', sheets, 0, (from) => {
    byId('panels')
      .querySelectorAll('.chart')
      .forEach((box) => echarts.dispose(box));
    byId('panels').replaceChildren();
    for (const panel of panels.slice(+from, +from + PANELS_AT_A_TIME)) drawPanel(view, panel);
  });
}

function studyCharts(view) {
  const choices = varyingKeys(view).map((key) => [key, view.keys[key]]);
  const first = choices.length > 0 ? bestKey(view) : '';
  chooser('key', choices, first, (key) => drawPanels(view, key === '' ? null : +key));
}

function studyTable(view) {
  const measured = (title, name, decimals) => ({
    title,
    value: (row) => row.performance[name],
    show: (x) => format.fixed(x, decimals),
  });
  const columns = [
    ...varyingKeys(view).map((key) => ({
      title: view.keys[key],
      text: true,
      value: (row) => row.values[key],
    })),
    { title: 'Method', text: true, value: (row) => row.method },
    measured('FDR', 'fdr'),
    measured('s.e.', 'fdrError'),
    measured('Power', 'power'),
    measured('s.e.', 'powerError'),
    measured('FDP’s s.d.', 'fdpDeviation'),
    measured('Discoveries', 'discoveries', 1),
    { title: 'Seconds', value: (row) => row.seconds, show: format.number },
    view.rows.some((row) => row.failed > 0) && { title: 'Failed', value: (row) => row.failed },
  ].filter(Boolean);
  new SearchTable('rows', columns, view.rows, { placeholder: 'Search methods and settings' });
}
