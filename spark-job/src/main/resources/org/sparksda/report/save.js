// Taking things off the page: files, and the clipboard.
'use strict';

const FORMULA = /^\s*[=+\-@]/;
const HARMLESS = /^\s*[+-](\d*\.?\d+([eE][+-]?\d+)?)?$/;

/** A user's text, with a leading apostrophe if a spreadsheet would run it, as in results.tsv. */
const asText = (text) => (FORMULA.test(text) && !HARMLESS.test(text) ? `'${text}` : text);

/** A user's text for a file that knows no quoting. A leading quote could hide a formula. */
const asLine = (text) => asText(text.replace(/[\t\r\n]+/g, ' ')).replace(/^"/, `'"`);

function tsvField(value) {
  if (typeof value !== 'string') return String(value ?? 'NA');
  const text = asText(value);
  return /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const tsv = (rows) => rows.map((row) => `${row.map(tsvField).join('\t')}\n`).join('');

const fileName = (words, extension) => {
  const stem = words.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '');
  return `${stem.slice(0, 80) || 'spark-sda'}.${extension}`;
};

function download(name, contents, type) {
  const href = URL.createObjectURL(new Blob([contents], { type }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The older way, which also works in a frame that may not use navigator.clipboard. */
function copyBySelection(text) {
  const focused = document.activeElement;
  const area = element('textarea', { value: text, className: 'offstage' });
  document.body.append(area);
  area.select();
  const copied = document.execCommand('copy');
  area.remove();
  focused.focus();
  return copied;
}

/** Makes the button copy a text, and say for a moment whether it did. */
function copyOnClick(button, text) {
  button.dataset.label ??= button.textContent;
  button.ariaLive = 'polite';
  button.onclick = () => {
    button.textContent = copyBySelection(text()) ? 'Copied' : 'The browser refused';
    setTimeout(() => (button.textContent = button.dataset.label), 2000);
  };
}

const SAVED_WIDTH = 720;
const LEGEND_LINE = 22;

/**
 * A chart's options for a file, with the title and the legend that the page keeps beside it. Its
 * `subtitle` says what the rest of the page would have told the reader.
 */
function forFile({ subtitle, ...options }, title, width) {
  const named = options.series.filter(({ name, data }) => name && data.length > 0);
  const entries = named.map(({ name, key: { shape } }) => ({
    name,
    icon: shape && `path://${SHAPE[shape]}`,
  }));
  const lines = Math.ceil(sum(named.map(({ name }) => 50 + 7 * name.length)) / (width - 60));
  const heading = subtitle ? 30 + LEGEND_LINE : 30;
  const above = heading + LEGEND_LINE * (lines + (options.visualMap ? 1 : 0));
  const scale = { show: true, orient: 'horizontal', left: 10, top: heading - 4, itemWidth: 10 };
  return {
    above,
    options: {
      ...options,
      backgroundColor: '#fff',
      title: [
        { text: title, left: 8, top: 4, textStyle: { color: COLOUR.black, fontSize: 15 } },
        { text: subtitle, left: 8, top: 26, textStyle: { ...TEXT, fontWeight: 'normal' } },
      ],
      legend: { data: entries, left: 8, top: heading, itemHeight: 10, textStyle: TEXT },
      grid: { ...options.grid, top: options.grid.top + above, right: options.grid.right + 8 },
      visualMap: options.visualMap && { ...options.visualMap, ...scale },
    },
  };
}

/** Draws the chart again out of sight, at a size that does not depend on the window's. */
function saveChart(box, pageOptions, extension) {
  const title = box.closest('figure, .panel').querySelector('h3')?.textContent ?? '';
  const width = Math.max(SAVED_WIDTH, box.clientWidth);
  const { options, above } = forFile(pageOptions, title, width);
  const height = Math.max(box.clientHeight, 400) + above;
  const renderer = extension === 'svg' ? 'svg' : 'canvas';
  const stage = element('div', {});
  const copy = echarts.init(stage, null, { renderer, width, height });
  copy.setOption(options);
  const name = fileName(title, extension);
  if (extension === 'svg') {
    const picture = stage.querySelector('svg');
    picture.removeAttribute('style');
    picture.setAttribute('viewBox', `0 0 ${width} ${height}`);
    // The browser's serialiser escapes users' text, which that of this ECharts does not.
    const text = new XMLSerializer().serializeToString(picture);
    download(name, text.replace(/[\0-\x08\x0b\x0c\x0e-\x1f]/g, ' '), 'image/svg+xml');
    copy.dispose();
  } else {
    copy.renderToCanvas({ pixelRatio: 3, backgroundColor: '#fff' }).toBlob((blob) => {
      download(name, blob, 'image/png');
      copy.dispose();
    });
  }
}

function saveButtons(box, options) {
  const button = (extension) => {
    const label = extension.toUpperCase();
    const onclick = () => saveChart(box, options, extension);
    return element('button', { onclick, ariaLabel: `Save the chart as ${label}` }, label);
  };
  return element('div', { className: 'save' }, button('svg'), button('png'));
}
