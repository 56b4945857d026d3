// The overview of a run with several contrasts, and the choice among them.
'use strict';

const MOST_NAMED_COLUMNS = 5;

function overviewHeadline(contrasts) {
  const { allContrasts, allDiscoveries, contrastsWithDiscoveries: finding, design } = result;
  const all = format.counted(allContrasts, 'contrast');
  const method = design.fellBack === allContrasts ? 'limma' : result.asked;
  fill({
    answer:
      finding === 0
        ? `None of ${all} has a discovery ${atRate()}`
        : `${finding === allContrasts ? 'Each' : format.count(finding)} of ${all} ` +
          `${finding === 1 || finding === allContrasts ? 'has' : 'have'} discoveries ${atRate()}`,
    comparison: sentences(
      `The method is ${shortName(result.asked)}.`,
      design.fellBack > 0 &&
        `In ${method === 'limma' ? 'every contrast' : format.counted(design.fellBack, 'contrast')} it ` +
          'had too few samples, so that the list is that of limma’s test.',
    ),
    meaning: sentences(
      meaning({ discoveries: allDiscoveries, method }),
      allDiscoveries > 0 &&
        'Each contrast has its own rate, so among many contrasts without any effect, some will have a list by chance.',
    ),
  });
  tiles([
    [format.count(allContrasts), 'contrasts'],
    [format.count(allDiscoveries), 'discoveries, summed over them'],
    [format.count(largest(contrasts.map((one) => one.tested))), 'tested features'],
    [format.count(design.rows), rowNoun(design.rows)],
  ]);
}

function contrastTable(contrasts, open) {
  const count = (title, value) => ({ title, value, show: format.count });
  const beside = !contrasts.every(isMarginal);
  const columns = [
    { title: 'Contrast', text: true, value: (one) => one.name, open },
    count('Discoveries', (one) => one.discoveries),
    count('Positive', (one) => one.positive),
    count('Negative', (one) => one.discoveries - one.positive),
    beside && count(`By ${MARGINAL.short}`, (one) => one.marginal),
    beside && count('In common', (one) => one.shared),
    count('Tested', (one) => one.tested),
    count('Samples', (one) => one.samples),
  ].filter(Boolean);
  if (contrasts.length > ROWS_ON_A_PAGE) {
    new SearchTable('contrast-table', columns, contrasts, { placeholder: 'Search contrasts' });
  } else {
    plainTable('contrast-table', columns, contrasts);
  }
  const charted = contrasts.filter((one) => one.charted).length;
  fill({
    'contrasts-note': sentences(
      contrasts.length < result.allContrasts &&
        `The table holds the ${format.count(contrasts.length)} with the most discoveries.`,
      charted < contrasts.length &&
        `To keep the page small, only the ${charted} with the most discoveries have all the charts, and ` +
          'are compared with each other. The others have their best features and their p-values.',
    ),
  });
}

/** A few contrasts head their columns by name, and more by their numbers in the table of pairs. */
const columnTitle = (charted, k) =>
  charted.length > MOST_NAMED_COLUMNS ? String(k + 1) : charted[k].name;

function sharedPairs(charted, pairs) {
  const numbered = charted.length > MOST_NAMED_COLUMNS;
  const cell = (a, b) => {
    const count = format.count(pairs[a][b]);
    if (a === b) return element('td', {}, element('b', {}, count));
    const node = element('td', {}, count);
    node.style.background = `rgba(86, 180, 233, ${0.6 * (pairs[a][b] / pairs[a][a] || 0)})`;
    return node;
  };
  const rows = charted.map(({ name }, a) => {
    const title = element('th', { className: 'text' }, numbered ? `${a + 1}. ${name}` : name);
    return element('tr', {}, title, ...charted.map((other, b) => cell(a, b)));
  });
  const headers = charted.map(({ name }, k) =>
    element('th', { title: name }, columnTitle(charted, k)),
  );
  const body = element('tbody', {}, ...rows);
  byId('shared-pairs').replaceChildren(tableFrame([element('td', {}), ...headers], body));
}

function sharedFeatures(charted, { byCount, features }) {
  const rows = rowsOf(features);
  const direction = (row, k) => ((row.up >> k) & 1) - ((row.down >> k) & 1);
  const columns = [
    { title: 'Feature', text: true, value: (row) => row.name },
    result.annotationNames.length > 0 && {
      title: result.annotationNames[0],
      text: true,
      value: (row) => row.annotation,
    },
    {
      title: 'Contrasts',
      value: (row) => sum(charted.map((one, k) => Math.abs(direction(row, k)))),
    },
    ...charted.map((one, k) => ({
      title: columnTitle(charted, k),
      value: (row) => direction(row, k),
      show: (sign) => ['▼', '', '▲'][sign + 1],
      style: (row) => ['down', '', 'up'][direction(row, k) + 1],
    })),
  ].filter(Boolean);
  new SearchTable('shared-features', columns, rows, { placeholder: 'Search features' });
  const any = sum(byCount);
  fill({
    'shared-counts':
      `These ${charted.length} contrasts found ${format.counted(any, 'feature')} between them. ` +
      `Found by one alone: ${format.count(byCount[0])}. ` +
      (charted.length > 2 ? `By two or more: ${format.count(any - byCount[0])}. ` : '') +
      `By ${charted.length > 2 ? 'all' : 'both'}: ${format.count(byCount.at(-1))}.`,
    'shared-note': rows.length < any ? `The table holds the first ${rows.length}.` : '',
  });
}

function overview(contrasts) {
  const select = element('select', { id: 'chosen-contrast', ariaLabel: 'Contrast' });
  document.querySelector('nav b').after(element('label', {}, select));
  const open = (view) => {
    select.value = contrasts.indexOf(view);
    select.onchange();
    byId('contrast').scrollIntoView();
    byId('contrast').querySelector('h2').focus();
  };
  overviewHeadline(contrasts);
  contrastTable(contrasts, open);

  const charted = contrasts.filter((one) => one.charted);
  showOnly({ sharing: result.allDiscoveries > 0 });
  sharedPairs(charted, result.sharing.pairs);
  sharedFeatures(charted, result.sharing);

  const choices = contrasts.map(({ name }, k) => [k, name]);
  chooser(select.id, choices, contrasts.indexOf(charted[0]), (k) => {
    const view = contrasts[k];
    fill({
      'contrast-answer': `${view.name}: ${discoveries(view.discoveries)} among ${format.counted(view.tested, 'feature')}`,
      'contrast-comparison': comparison(view),
    });
    tiles(contrastTiles(view), 'contrast-tiles');
    showContrast(view);
  });
}
