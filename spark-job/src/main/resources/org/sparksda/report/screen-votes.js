// The part of the page that shows how the splits or the twins voted.
'use strict';

function voteHistogram({ votes: { histogram }, splits: { count } }) {
  const bins = histogram.map((features, k) => {
    const fewest = Math.floor((k * count) / histogram.length) + 1;
    const most = Math.floor(((k + 1) * count) / histogram.length);
    return {
      features,
      wins: 2 * fewest > count,
      label: fewest < most ? `${fewest}–${most}` : `${most}`,
    };
  });
  const group = (name, wins, colour) =>
    bars(
      name,
      bins.map((bin) => (bin.wins === wins ? bin.features : null)),
      {
        colour,
        stack: 'votes',
        barCategoryGap: '12%',
        describe: (k) => [`${bins[k].label} votes`, format.counted(bins[k].features, 'feature')],
      },
    );
  chart('votes', {
    x: categoryAxis(
      `Votes of ${count}`,
      bins.map((bin) => bin.label),
    ),
    y: axis('Features', { minInterval: 1 }),
    series: [
      group('half or fewer', false, COLOUR.grey),
      group('a majority', true, COLOUR.vermillion),
    ],
  });
}

/** The places of the grid that hold features, as shares of the even and of the odd votes. */
function halvesOf({ votes: { halves } }) {
  const steps = halves.length - 1;
  return halves
    .flatMap((row, i) => row.map((features, j) => ({ even: i / steps, odd: j / steps, features })))
    .filter((cell) => cell.features > 0);
}

function halvesScatter(halves, units) {
  const most = largest(halves.map((cell) => cell.features));
  const group = (name, winning, style) =>
    points(
      name,
      halves.filter(({ even, odd }) => (even > 0.5) + (odd > 0.5) === winning),
      ({ even, odd, features }) => [even, odd, features],
      {
        size: ([, , features]) => 5 + 15 * Math.sqrt((features - 1) / Math.max(most, 20)),
        describe: ({ features }) => [format.counted(features, 'feature')],
        ...style,
      },
    );
  const shares = { ...SHARE_AXIS, interval: 0.25, axisLabel: { formatter: format.percent } };
  chart('halves', {
    x: axis(`Share of the even ${units}’ votes`, shares),
    y: axis(`Share of the odd ${units}’ votes`, shares),
    series: [
      group('wins in both', 2, { colour: COLOUR.vermillion }),
      group('in one only', 1, { colour: COLOUR.blue, shape: 'triangle' }),
      group('in neither', 0, { colour: COLOUR.grey, shape: 'square' }),
      guides({ x: 0.5 }, { y: 0.5 }),
    ],
  });
}

function votesAndStability(view) {
  const halves = halvesOf(view);
  const units = `${replication(view)}s`;
  if (halves.length > 0) {
    voteHistogram(view);
    halvesScatter(halves, units);
  }
  const won = halves.some(({ even, odd }) => even > 0.5 || odd > 0.5);
  fill({
    splits: `${format.count(view.splits.count)} random ${hasTwins(view) ? 'draws of the twins' : 'splits of the samples'}`,
    stability: won
      ? `Of the features that win among the even or the odd ${units}, ${format.percent(view.splits.stability)} ` +
        `win among both. More ${units} raise that share. It measures the luck of the ` +
        'draw, and not whether new samples would give the same list.'
      : `No feature wins among either the even or the odd ${units}.`,
  });
}
