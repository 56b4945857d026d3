// Puts the page of screen and discover together.
'use strict';

/** A contrast with its rows as objects. Without charts, what they would hold is undefined. */
function viewOf({ charts, features, ...contrast }) {
  const mirror = charts?.mirror && { ...charts.mirror, points: rowsOf(charts.mirror.points) };
  const { alpha } = result;
  return { ...contrast, ...charts, alpha, mirror, features: rowsOf(features), charted: !!charts };
}

function contrastTiles(view) {
  const found = view.discoveries > 0;
  const common = found && view.marginal > 0 ? `, ${format.count(view.shared)} in common` : '';
  return [
    [format.count(view.discoveries), view.discoveries === 1 ? 'discovery' : 'discoveries'],
    found && [
      `${format.count(view.positive)} / ${format.count(view.discoveries - view.positive)}`,
      'positive / negative effects',
    ],
    !isMarginal(view) && [format.count(view.marginal), `by ${MARGINAL.long}${common}`],
    found &&
      hasVotes(view) && [
        format.fixed(view.splits.stability, 2),
        `stability over ${replication(view)}s (1 is best)`,
      ],
    [format.count(view.samples), rowNoun(view.samples)],
  ].filter(Boolean);
}

/** Draws one contrast's parts of the page, in place of the last one's. */
function showContrast(view) {
  const heatRows = heatMapRows(view);
  const has = {
    charts: view.charted,
    beside: !isMarginal(view),
    ranks: rankedScores(view),
    heatMap: heatRows.length > 0,
    genome: view.blocks?.length > 0,
    twins: hasTwins(view),
    splits: !hasTwins(view),
    mirror: view.mirror,
    statistics: view.mirror?.points.length > 0,
    truth: view.score,
    votes: view.votes && hasVotes(view),
    anyVote: view.votes?.histogram.some((features) => features > 0),
    flipSign: view.flipSign,
    leftOut: view.leftOut.length > 0,
  };
  showOnly(has);
  fill({
    replication: replication(view),
    thinned:
      view.features.length < view.tested
        ? `${format.count(view.features.length)} features are drawn: the best, and a random sample of the rest.`
        : '',
  });
  featureList(view);
  if (has.beside) besideMarginal(view);
  pValueHistogram(view);
  if (has.charts) effectCharts(view);
  if (has.heatMap) heatMap(view, heatRows);
  if (has.genome) genome(view);
  if (has.mirror) statisticsScatter(view);
  if (has.mirror) mirrorNotes(view);
  if (has.statistics) mirrorCurves(view);
  if (has.truth) truthCurves(view);
  if (has.votes) votesAndStability(view);
  if (has.flipSign) flipSign(view);
  leftOut(view);
}

function screenPage() {
  const contrasts = rowsOf(result.contrasts).map(viewOf);
  const [first] = contrasts;
  showOnly({ several: contrasts.length > 1, voom: result.voom });
  byId('beside').dataset.link = `Beside ${MARGINAL.short}`;
  fill({
    marginal: MARGINAL.long,
    'own-test': MARGINAL.test,
    methods: methodsParagraph(contrasts),
    holds: whatThePageHolds(),
  });
  copyOnClick(byId('copy-methods'), () => byId('methods-text').textContent);
  if (contrasts.length > 1) {
    overview(contrasts);
  } else {
    fill({ answer: answer(first), comparison: comparison(first), meaning: meaning(first) });
    tiles(contrastTiles(first));
    showContrast(first);
  }
  sampleSection();
  shapes(contrasts);
  if (result.voom) voomTrend(result.voom);
  finishPage();
}

screenPage();
