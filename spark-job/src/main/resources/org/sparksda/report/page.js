// What every page shares. Text reaches the page through text nodes only, never as markup.
'use strict';

const { run, result } = JSON.parse(document.getElementById('data').textContent);

const byId = (id) => document.getElementById(id);

/** An element with these properties. A child that is a string becomes a text node. */
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** Puts each text into the elements whose data-fill names it. */
function fill(texts) {
  for (const [name, text] of Object.entries(texts)) {
    document.querySelectorAll(`[data-fill="${name}"]`).forEach((node) => (node.textContent = text));
  }
}

/** Shows or hides the parts of the page that are marked data-needs="x", for each x that is given. */
function showOnly(present) {
  for (const node of document.querySelectorAll('[data-needs]')) {
    if (node.dataset.needs in present) node.hidden = !present[node.dataset.needs];
  }
  for (const link of document.querySelectorAll('nav a')) {
    link.hidden = document.querySelector(link.hash).hidden;
  }
}

/** Objects, from a row of keys and then a row of values for each. */
const rowsOf = ([keys, ...rows]) =>
  rows.map((row) => Object.fromEntries(keys.map((key, k) => [key, row[k]])));

const definition = ([name, value]) =>
  element('div', {}, element('dt', {}, name), element('dd', {}, value));

const withMinus = (text) => text.replace(/-/g, '−');

const format = {
  count: (n) => n.toLocaleString('en-US'),
  counted: (n, one, many = `${one}s`) => `${format.count(n)} ${n === 1 ? one : many}`,
  percent: (share) => `${+(100 * share).toPrecision(3)}%`,
  fixed: (x, decimals = 3) => (x == null ? 'NA' : withMinus(x.toFixed(decimals))),
  yesOrNo: (flag) => (flag ? 'yes' : 'no'),
  list: (words) => new Intl.ListFormat('en-GB').format(words),

  /** To three significant digits. */
  number(x) {
    if (x == null) return 'NA';
    const size = Math.abs(x);
    if (size === 0) return '0';
    if (size < 1e-3 || size >= 1e6) return withMinus(x.toExponential(1));
    return withMinus(size >= 100 ? x.toFixed(0) : x.toPrecision(3));
  },

  /** Short enough for an axis: 20K. */
  tick(x) {
    const size = Math.abs(x);
    if (size > 0 && size < 1e-3) return format.number(x);
    const notation = size >= 1e4 ? 'compact' : 'standard';
    return withMinus(x.toLocaleString('en-US', { notation, maximumSignificantDigits: 4 }));
  },
};

const largest = (numbers) => numbers.reduce((a, b) => Math.max(a, b), -Infinity);
const smallest = (numbers) => numbers.reduce((a, b) => Math.min(a, b), Infinity);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const sentences = (...parts) => parts.filter(Boolean).join(' ');
const distinct = (values) => [...new Set(values)];

function tiles(entries, id = 'tiles') {
  const tile = ([value, label]) =>
    element('div', { className: 'tile' }, element('b', {}, value), element('span', {}, label));
  byId(id).replaceChildren(...entries.map(tile));
}

/** Fills a select element with [value, label] pairs, and calls back now and at each change. */
function chooser(id, choices, first, onChange) {
  const select = byId(id);
  select.replaceChildren(...choices.map(([value, label]) => element('option', { value }, label)));
  select.value = first;
  select.parentNode.hidden = choices.length < 2;
  select.onchange = () => onChange(select.value);
  onChange(select.value);
}

/** Fills in what page.html holds. Each page calls it last. */
function finishPage() {
  const items = (texts) => texts.map((text) => element('li', {}, text));
  fill({ version: run.version });
  byId('command').textContent = run.command;
  byId('warnings').hidden = run.warnings.length === 0;
  byId('warnings').append(
    element('b', {}, format.counted(run.warnings.length, 'warning')),
    element('ul', {}, ...items(run.warnings)),
  );
  byId('notices-box').hidden = run.notices.length === 0;
  byId('notices').append(...items(run.notices));
  byId('settings-box').hidden = Object.keys(run.settings).length === 0;
  byId('settings').append(...Object.entries(run.settings).map(definition));
  for (const section of document.querySelectorAll('section[data-link]')) {
    const link = element('a', { href: `#${section.id}` }, section.dataset.link);
    document.querySelector('nav').append(link);
  }
  showOnly({ command: run.command });
  document.title = `${document.querySelector('h1').textContent} – spark-sda`;
  document.body.classList.add('finished');
}
