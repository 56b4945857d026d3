// Our style of chart, on Apache ECharts. No chart tells its series apart by colour alone.
'use strict';

/** Okabe and Ito's palette, which readers with any common colour blindness can tell apart. */
const COLOUR = {
  vermillion: '#d55e00',
  blue: '#0072b2',
  green: '#009e73',
  orange: '#e69f00',
  purple: '#cc79a7',
  sky: '#56b4e9',
  black: '#1d2630',
  grey: '#a9b2bb',
};

/** Outlines in a 10 by 10 box, for the charts and their legends alike. */
const SHAPE = {
  circle: 'M0 5A5 5 0 1 1 10 5A5 5 0 1 1 0 5Z',
  triangle: 'M5 0L10 10H0Z',
  square: 'M0 0H10V10H0Z',
  diamond: 'M5 0L10 5L5 10L0 5Z',
  wedge: 'M0 0H10L5 10Z',
  ring: 'M0 5A5 5 0 1 1 10 5A5 5 0 1 1 0 5ZM1 5A4 4 0 1 0 9 5A4 4 0 1 0 1 5Z',
  cross: 'M3.5 0H6.5V3.5H10V6.5H6.5V10H3.5V6.5H0V3.5H3.5Z',
};

const DASHES = { solid: [], dashed: [6, 4], dotted: [2, 3] };
const TEXT = { color: '#3d4955', fontSize: 12 };
const BARE = { axisLine: { show: false }, axisTick: { show: false } };
const SHARE_AXIS = { min: 0, max: 1 };
const MOST_VECTOR_POINTS = 2500;

function axis(name, options = {}) {
  return {
    type: 'value',
    name,
    nameLocation: 'middle',
    nameTextStyle: { ...TEXT, fontSize: 13 },
    axisLine: { show: true, onZero: false, lineStyle: { color: '#8a95a0' } },
    axisTick: { show: true },
    splitLine: { lineStyle: { color: '#eef1f4' } },
    ...options,
    axisLabel: {
      ...TEXT,
      margin: 10,
      formatter: format.tick,
      hideOverlap: true,
      ...options.axisLabel,
    },
  };
}

/** An axis with a place for each label. */
function categoryAxis(name, labels, options = {}) {
  const data = labels.map((label, k) => String(k)); // since labels may repeat
  const axisLabel = { formatter: (k) => labels[+k], ...options.axisLabel };
  return axis(name, { type: 'category', data, splitLine: { show: false }, ...options, axisLabel });
}

/** The signed square root, which spreads out the many small values of W. */
const root = (x) => Math.sign(x) * Math.sqrt(Math.abs(x));

function rootAxis(name, options = {}) {
  const formatter = (r) => format.tick(+(r * Math.abs(r)).toPrecision(3));
  return axis(`${name} (square-root scale)`, { axisLabel: { formatter }, ...options });
}

/**
 * A mark for each item. `at` gives its [x, y], and `describe` the lines of its tooltip. A click calls
 * `open`.
 */
function points(name, items, at, { colour, shape = 'circle', size = 6, describe, open, ...more }) {
  return {
    type: 'scatter',
    name,
    data: items.map(at),
    symbol: shape === 'circle' ? shape : `path://${SHAPE[shape]}`,
    symbolSize: size,
    itemStyle: { color: colour, opacity: 0.8 },
    progressive: 0,
    key: { colour, shape },
    describe: describe && ((k) => describe(items[k])),
    open: open && ((k) => open(items[k])),
    ...more,
  };
}

function line(name, data, { colour, dash = 'solid', width = 2, ...more }) {
  return {
    type: 'line',
    name,
    data,
    showSymbol: false,
    itemStyle: { color: colour },
    lineStyle: { color: colour, width, type: dash === 'solid' ? dash : DASHES[dash] },
    emphasis: { disabled: true },
    key: { colour, dash },
    ...more,
  };
}

function bars(name, data, { colour, ...more }) {
  const key = { colour, shape: 'square' };
  return { type: 'bar', name, data, itemStyle: { color: colour }, key, ...more };
}

/** A histogram as a line of steps, in shares of its total. */
function outline(name, { from, to, counts }, style) {
  const width = (to - from) / counts.length;
  const total = Math.max(sum(counts), 1);
  const steps = counts.flatMap((count, k) => [
    [from + k * width, count / total],
    [from + (k + 1) * width, count / total],
  ]);
  const areaStyle = style.filled ? { color: style.colour, opacity: 0.25 } : undefined;
  return line(name, [[from, 0], ...steps, [to, 0]], { width: 1.5, areaStyle, ...style });
}

/** Dashed lines across a chart, each {x} or {y}, with a label or without. */
function guides(...marks) {
  const data = marks.map(({ x, y, label = '', position }) => ({
    ...(x === undefined ? { yAxis: y } : { xAxis: x }),
    label: {
      ...TEXT,
      formatter: () => label,
      position: position ?? (x === undefined ? 'insideEndTop' : 'end'),
    },
  }));
  const lineStyle = { color: COLOUR.black, width: 1, type: [4, 4] };
  const markLine = { data, lineStyle, silent: true, symbol: 'none', precision: 12 };
  return { type: 'line', data: [], markLine };
}

function svg(tag, attributes, ...children) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

function legend(series) {
  const entries = series
    .filter(({ name, data }) => name && data.length > 0)
    .map(({ name, key: { colour, shape, dash } }) => {
      const stroke = { stroke: colour, 'stroke-width': 2.5, 'stroke-dasharray': DASHES[dash] };
      const mark = shape
        ? svg('path', { d: SHAPE[shape], fill: colour })
        : svg('path', { d: 'M0 5H26', ...stroke });
      return element('span', {}, svg('svg', { width: shape ? 10 : 26, height: 10 }, mark), name);
    });
  return element('div', { className: 'legend' }, ...entries);
}

function tooltip([title, ...lines]) {
  const rest = lines.map((text) => element('div', {}, text));
  return element('div', { className: 'tooltip' }, element('b', {}, title), ...rest);
}

/** Draws into an element, in place of what it held. */
function draw(box, { x, y, series, grid, ...more }) {
  echarts.getInstanceByDom(box)?.dispose();
  const marks = sum(series.map((one) => (one.type === 'line' ? 0 : one.data.length)));
  const renderer = marks > MOST_VECTOR_POINTS ? 'canvas' : 'svg';
  const chart = echarts.init(box, null, { renderer, devicePixelRatio: 2 });
  const options = {
    animation: false,
    textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
    grid: { left: 64, right: 18, top: 22, bottom: 48, ...grid },
    xAxis: { nameGap: 30, ...x },
    yAxis: { nameGap: 48, ...y },
    series: series.map((one) => ({
      silent: !one.describe,
      cursor: one.open ? 'pointer' : 'default',
      ...one,
    })),
    tooltip: {
      confine: true,
      formatter: ({ seriesIndex, dataIndex }) => tooltip(series[seriesIndex].describe(dataIndex)),
    },
    ...more,
  };
  chart.setOption(options);
  chart.on('click', ({ seriesIndex, dataIndex }) => series[seriesIndex].open?.(dataIndex));
  box.firstChild.role = 'img';
  box.firstChild.ariaLabel = `A chart of ${y.name || 'rows'} against ${x.name || 'columns'}`;
  box.append(saveButtons(box, options));
  makeScalable(box);
}

/** Draws into the element of that id, under a legend of the named series. */
function chart(id, options) {
  const box = byId(id);
  box.parentNode.querySelector('.legend')?.remove();
  box.before(legend(options.series));
  draw(box, options);
}

/** With a viewBox, the print style can fit the chart to the paper. */
function makeScalable(box) {
  box.querySelector('svg')?.setAttribute('viewBox', `0 0 ${box.clientWidth} ${box.clientHeight}`);
}

window.addEventListener('resize', () => {
  if (matchMedia('print').matches) return;
  for (const box of document.querySelectorAll('.chart')) {
    if (box.clientWidth === 0) continue;
    echarts.getInstanceByDom(box)?.resize();
    makeScalable(box);
  }
});
