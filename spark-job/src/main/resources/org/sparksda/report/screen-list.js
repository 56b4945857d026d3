// One contrast's list: its table, the files that can be taken from it, and its overlap with BH's.
'use strict';

/** The features by who found them: each kind has its name, its count among all, and its mark. */
function finders(view) {
  const name = shortName(view.method);
  const kind = (key, label, count, selected, marginal, mark) => {
    const test = (one) => one.selected === selected && one.marginal === marginal;
    return { key, label, count, test, mark };
  };
  const neither = view.tested - view.discoveries - view.marginal + view.shared;
  return [
    kind('both', isMarginal(view) ? 'discovered' : 'both', view.shared, true, true, {
      colour: COLOUR.vermillion,
      z: 4,
    }),
    kind('ours', `${name} only`, view.discoveries - view.shared, true, false, {
      colour: COLOUR.black,
      shape: 'diamond',
      z: 5,
    }),
    kind('theirs', `${MARGINAL.short} only`, view.marginal - view.shared, false, true, {
      colour: COLOUR.blue,
      shape: 'triangle',
      z: 6,
    }),
    kind('neither', isMarginal(view) ? 'not discovered' : 'neither', neither, false, false, {
      colour: COLOUR.grey,
      size: 4,
    }),
  ];
}

const intervalOf = ({ low, high }) =>
  low == null ? 'NA' : `${format.number(low)} to ${format.number(high)}`;

function listColumns(view) {
  const number = (title, key) => ({ title, value: (row) => row[key], show: format.number });
  const flag = (title, key) => ({ title, value: (row) => row[key], show: format.yesOrNo });
  return [
    {
      title: 'Feature',
      text: true,
      value: (row) => row.name,
      open: (row) => showFeature(view, row),
    },
    ...result.annotationNames.map((title, k) => ({
      title,
      text: true,
      value: (row) => row.annotations[k],
    })),
    number('q-value', 'q'),
    number('Effect', 'effect'),
    IS_DISCOVER && {
      title: '95% interval',
      value: (row) => row.low,
      show: (low, row) => intervalOf(row),
    },
    hasTwins(view) && number('Adjusted effect', 'adjustedEffect'),
    IS_DISCOVER && number('Mean', 'mean'),
    view.splits && !hasTwins(view) && number(hasVotes(view) ? 'Mean W' : 'W', 'w'),
    hasVotes(view) && { title: `Votes of ${view.splits.count}`, value: (row) => row.votes },
    number('p-value', 'p'),
    !isMarginal(view) && flag(`${MARGINAL.short} finds it`, 'marginal'),
    view.score && flag('True effect', 'real'),
  ].filter(Boolean);
}

/** The rows under the names that results.tsv gives their columns. */
function listAsTsv(view, rows) {
  const columns = [
    ['feature', 'name'],
    ['selected', 'selected'],
    ['q_value', 'q'],
    ['effect', 'effect'],
    IS_DISCOVER && ['ci_low', 'low'],
    IS_DISCOVER && ['ci_high', 'high'],
    ['mean', 'mean'],
    ['p_value', 'p'],
    ['p_adjusted', 'pAdjusted'],
    hasTwins(view) && ['adjusted_effect', 'adjustedEffect'],
    view.splits && ['w_mean', 'w'],
    view.splits && ['votes', 'votes'],
  ].filter(Boolean);
  return tsv([
    [...columns.map(([title]) => title), ...result.annotationNames],
    ...rows.map((row) => [...columns.map(([, key]) => row[key]), ...row.annotations]),
  ]);
}

/** Every tested feature's score, if the page had room for them. */
function rankedScores(view) {
  const charted = rowsOf(result.contrasts).filter((one) => one.charts);
  return result.ranked.scores[charted.findIndex((one) => one.charts.model === view.model)];
}

function rankedList(view) {
  return rankedScores(view)
    .map((score, k) => ({ score, name: result.ranked.names[k] }))
    .filter(({ score }) => score != null)
    .sort((a, b) => b.score - a.score)
    .map(({ name, score }) => `${asLine(name)}\t${score}\n`)
    .join('');
}

/** What the table can show: for each a label, the rows that it starts with, and how many exist. */
function listChoices(view, listed) {
  const [both, ours, theirs] = finders(view);
  const found = { key: 'found', label: 'discoveries', count: view.discoveries };
  return [
    { ...found, test: (row) => row.selected },
    ...(isMarginal(view) ? [] : [{ ...both, label: 'found by both' }, ours, theirs]),
    { key: 'all', label: 'the best features', count: listed.length, test: () => true },
  ].filter(({ key, count }) => count > 0 || key === 'all');
}

function showList(view, listed, { key, label, count, test }) {
  const rows = listed.filter(test);
  const table = new SearchTable('features', listColumns(view), key === 'found' ? listed : rows, {
    placeholder:
      result.annotationNames.length > 0 ? 'Search names and annotations' : 'Search names',
    faint: (row) => !row.selected,
    hidden: (row) => !test(row),
    nothing: `No match here. Every feature is in ${RESULTS}.`,
  });
  const name = fileName(`${view.name} ${label}`, 'tsv');
  byId('save-list').onclick = () =>
    download(name, listAsTsv(view, table.sorted()), 'text/tab-separated-values');
  copyOnClick(byId('copy-list'), () =>
    table
      .sorted()
      .map((row) => asLine(row.name))
      .join('\n'),
  );
  fill({
    'table-note': sentences(
      rows.length < count &&
        `The table holds the best ${format.count(rows.length)} of these ${format.count(count)}.`,
      key === 'found' &&
        listed.length > rows.length &&
        `A search also finds ${format.counted(listed.length - rows.length, 'other feature')}.`,
      listed.some((row) => !row.selected) && 'Rows in grey italics are not discoveries.',
      `Saving and copying take the table as you have searched and sorted it. Every feature is in ${RESULTS}.`,
    ),
  });
}

function columnsNote(view) {
  return sentences(
    EFFECT === 'Effect'
      ? 'The effect is in the units of the data, after any transform.'
      : 'The effect is a log₂ fold change.',
    IS_DISCOVER
      ? 'Its interval and the p-value are limma’s, and look at one feature at a time.'
      : 'The p-value is that of an ordinary t-test, and BH is the Benjamini–Hochberg procedure on those.',
    hasTwins(view) &&
      'The adjusted effect is what remains once the noise shared with correlated features is taken ' +
        'out. It can be smaller than the effect, and still stand out from the noise that is left.',
  );
}

function featureList(view) {
  const listed = view.features.slice(0, view.listed);
  const choices = listChoices(view, listed);
  chooser(
    'shown-features',
    choices.map(({ key, label, count }) => [key, `${label} (${format.count(count)})`]),
    view.discoveries > 0 ? 'found' : 'all',
    (key) =>
      showList(
        view,
        listed,
        choices.find((choice) => choice.key === key),
      ),
  );
  byId('save-ranks').onclick = () =>
    download(fileName(view.name, 'rnk'), rankedList(view), 'text/plain');
  const score = '−log₁₀ of its p-value, with the sign of its effect';
  fill({
    'table-title': view.discoveries > 0 ? 'Discoveries' : 'The nearest to being discovered',
    'columns-note': columnsNote(view),
    'ranks-note': rankedScores(view)
      ? `The .rnk file is for gene set analysis, and scores every tested feature by ${score}.`
      : `A ranked list of every feature is too large for this page: for gene set analysis, score each row of ${RESULTS} by ${score}.`,
  });
}

function besideMarginal(view) {
  const [both, ours, theirs] = finders(view);
  const show = ({ key }) => {
    byId('shown-features').value = key;
    byId('shown-features').onchange();
    byId('discoveries').scrollIntoView();
    byId('shown-features').focus();
  };
  const part = (kind) => {
    const count = element('b', {}, format.count(kind.count));
    const button = element('button', { onclick: () => show(kind) }, count, kind.label);
    button.style.flexGrow = kind.count;
    button.style.borderTopColor = kind.mark.colour;
    return button;
  };
  const kinds = [ours, both, theirs].filter(({ count }) => count > 0);
  byId('beside-bar').replaceChildren(...kinds.map(part));
  const name = capital(shortName(view.method));
  const kept = theirs.count === 0 ? 'all' : format.count(both.count);
  fill({
    beside: sentences(
      `At the same rate, ${MARGINAL.test} with the Benjamini–Hochberg procedure finds`,
      view.marginal === 0
        ? `nothing. ${name} finds ${ours.count > 0 ? format.count(ours.count) : 'nothing either'}.`
        : `${format.counted(view.marginal, 'feature')}. ${name} finds ${kept} of them, and ` +
            `${ours.count > 0 ? format.count(ours.count) : 'no'} more.`,
    ),
    'beside-note':
      kinds.length > 0
        ? 'Click a part to list it. The rate holds for each method’s whole list, and not for a part ' +
          'of it: the features that only one method finds are the likeliest to be false.'
        : '',
  });
}
