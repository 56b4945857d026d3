// compare's page. A set of methods is a bit mask, in the methods' order.
'use strict';

const FEWEST_PLACES_FOR_BARS = 8;

const includes = (set, method) => (set & (1 << method)) !== 0;
const members = (set, methods) => methods.filter((name, k) => includes(set, k));
const countOf = (level, method) => level.shared[method][method];

function counts({ methods, levels, seconds }) {
  const marks = methodMarks(methods);
  const describe = (method, level) => [
    methods[method],
    `${format.count(countOf(level, method))} at α = ${level.alpha}`,
  ];
  const y = axis('Discoveries', { minInterval: 1 });
  if (levels.length > 1) {
    const series = methods.map((name, k) =>
      methodLine(
        name,
        levels.map((level) => [level.alpha, countOf(level, k)]),
        marks.get(name),
        {
          describe: (place) => describe(k, levels[place]),
        },
      ),
    );
    chart('by-alpha', { x: axis('False discovery rate α'), y, series });
  } else {
    const data = methods.map((name, k) => ({
      value: countOf(levels[0], k),
      itemStyle: { color: marks.get(name).colour },
    }));
    chart('by-alpha', {
      grid: { left: 100, top: 0 },
      x: y,
      y: categoryAxis('', methods, { inverse: true }),
      series: [bars('', data, { barMaxWidth: 36, describe: (k) => describe(k, levels[0]) })],
    });
  }
  const columns = [
    { title: 'Method', text: true, value: (k) => methods[k] },
    ...levels.map((level) => ({
      title: `α = ${level.alpha}`,
      value: (k) => countOf(level, k),
      show: format.count,
    })),
    { title: 'Seconds', value: (k) => format.fixed(seconds[k], 2) },
  ];
  plainTable('count-table', columns, [...methods.keys()]);
}

/** An UpSet plot: a bar for each set of methods, over a grid that marks the set's members. */
function patternPlot({ methods }, { patterns, byAny }) {
  byId('patterns-box').hidden = patterns.length === 0;
  if (patterns.length === 0) return;
  const places = Array(Math.max(patterns.length, FEWEST_PLACES_FOR_BARS)).fill('');
  const x = categoryAxis('', places, BARE);
  byId('patterns').style.height = '220px';
  draw(byId('patterns'), {
    grid: { left: 110, bottom: 8 },
    x,
    y: axis('Features', { minInterval: 1 }),
    series: [
      bars(
        '',
        patterns.map((pattern) => pattern.features),
        {
          colour: COLOUR.blue,
          label: {
            ...TEXT,
            show: true,
            position: 'top',
            formatter: ({ value }) => format.count(value),
          },
          describe: (k) => [
            format.counted(patterns[k].features, 'feature'),
            format.list(members(patterns[k].methods, methods)),
          ],
        },
      ),
    ],
  });
  const cells = patterns.flatMap((pattern, k) =>
    methods.map((name, m) => ({ at: [k, m], marked: includes(pattern.methods, m) })),
  );
  const dots = (marked, style) =>
    points(
      '',
      cells.filter((cell) => cell.marked === marked),
      (cell) => cell.at,
      style,
    );
  byId('members').style.height = `${20 * methods.length + 30}px`;
  draw(byId('members'), {
    grid: { left: 110, bottom: 8 },
    x,
    y: categoryAxis('', methods, {
      ...BARE,
      inverse: true,
      splitArea: { show: true },
      axisLabel: { interval: 0 },
    }),
    series: [
      dots(true, { colour: COLOUR.black, size: 12 }),
      dots(false, { colour: COLOUR.grey, size: 4 }),
    ],
  });
  const rest = byAny - sum(patterns.map((pattern) => pattern.features));
  fill({
    'patterns-note':
      rest > 0 ? `Rarer combinations hold another ${format.counted(rest, 'feature')}.` : '',
  });
}

function pairTable({ methods }, level) {
  const cell = (a, b) => {
    const share = level.shared[a][b] / countOf(level, a);
    const count = format.count(level.shared[a][b]);
    if (a === b) return element('td', {}, element('b', {}, count));
    const node = element('td', {}, share >= 0 ? `${count} (${Math.round(100 * share)}%)` : count);
    node.style.background = `rgba(86, 180, 233, ${0.6 * (share || 0)})`;
    return node;
  };
  const heading = (name) => element('th', {}, name);
  const rows = methods.map((name, a) =>
    element('tr', {}, heading(name), ...methods.map((other, b) => cell(a, b))),
  );
  byId('pairs').replaceChildren(
    tableFrame(['', ...methods].map(heading), element('tbody', {}, ...rows)),
  );
}

function featureTable({ methods, levels, listed, annotationNames }, place) {
  const finders = (row) => members(row.methods[place], methods);
  const rows = listed.filter((row) => finders(row).length > 0);
  rows.sort((a, b) => finders(b).length - finders(a).length);
  const columns = [
    { title: 'Feature', text: true, value: (row) => row.name },
    ...annotationNames.map((title, k) => ({
      title,
      text: true,
      value: (row) => row.annotations[k],
    })),
    { title: 'Effect', value: (row) => row.effect, show: format.number },
    { title: 'Found by', value: (row) => finders(row).length },
    ...methods.map((title, k) => ({
      title,
      value: (row) => includes(row.methods[place], k),
      show: (found) => (found ? 'yes' : '·'),
    })),
  ];
  new SearchTable('features', columns, rows, { placeholder: 'Search features' });
  const all = levels[place].byAny;
  fill({
    'table-note':
      rows.length < all
        ? `These are the ${format.count(rows.length)} most often found of ${format.count(all)}.`
        : '',
  });
}

function showLevel(view, place) {
  const level = view.levels[place];
  fill({
    alpha: level.alpha,
    agreement:
      level.byAny === 0
        ? 'No method found anything.'
        : `Of the ${format.counted(level.byAny, 'feature')} that any method found, every method found ${format.count(level.byAll)}.`,
  });
  patternPlot(view, level);
  pairTable(view, level);
  featureTable(view, place);
}

function comparePage(view) {
  const { methods, levels, tested } = view;
  const distances = levels.map((level) => Math.abs(level.alpha - 0.1));
  const usual = distances.indexOf(smallest(distances));
  const found = methods.map((name, k) => countOf(levels[usual], k));
  const range = distinct([smallest(found), largest(found)])
    .map(format.count)
    .join(' to ');
  fill({
    answer:
      `${methods.length === 1 ? `${shortName(methods[0])} finds` : `${methods.length} methods find`} ${range} ` +
      `of ${format.counted(tested, 'tested feature')} at a false discovery rate of ${format.percent(levels[usual].alpha)}`,
    comparison: `The effect is ${view.comparison}.`,
  });
  counts(view);
  chooser(
    'level',
    levels.map((level, k) => [k, level.alpha]),
    usual,
    (place) => showLevel(view, +place),
  );
  finishPage();
}

comparePage(result);
