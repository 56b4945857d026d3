// One feature, in a dialog: its values, its interval, and what found it.
'use strict';

const GOLDEN_RATIO = 0.618034;

function evidence(view, feature) {
  const name = capital(shortName(view.method));
  const adjustedP = `its adjusted p-value is ${format.number(feature.pAdjusted)}`;
  if (!feature.selected) {
    return feature.marginal
      ? `Not a discovery. ${name} passes it over, though ${MARGINAL.test} finds it: ${adjustedP}.`
      : `Not a discovery ${atRate()}.`;
  }
  if (feature.marginal) {
    return `A discovery on its own evidence: ${MARGINAL.test} finds it without the other features, and ${adjustedP}.`;
  }
  const short = `A discovery that ${MARGINAL.test} misses: ${adjustedP}.`;
  if (!hasTwins(view)) return `${short} ${name} weighs the evidence in another way.`;
  return feature.adjustedEffect == null
    ? `${short} Most twins did not adjust it for other features, so it was found mainly on its own ` +
        'evidence, for which the twins allowed a lower threshold.'
    : `${short} Its neighbours’ evidence counted too: with the noise that it shares with ` +
        `correlated features taken out, its effect is ${format.number(feature.adjustedEffect)}.`;
}

function featureFacts(view, feature) {
  return [
    [EFFECT, format.number(feature.effect)],
    feature.low != null && ['95% interval', intervalOf(feature)],
    feature.adjustedEffect != null && ['Adjusted effect', format.number(feature.adjustedEffect)],
    ['q-value', format.number(feature.q)],
    ['p-value', format.number(feature.p)],
    hasVotes(view) && ['Votes', `${feature.votes} of ${view.splits.count} ${replication(view)}s`],
    ...feature.annotations.map((text, k) => [result.annotationNames[k], text]),
  ].filter(Boolean);
}

/** The effect and its interval on a line through zero. */
function intervalPicture({ effect, low, high, adjustedEffect }) {
  const reach = 1.1 * largest([low, high, adjustedEffect ?? 0].map(Math.abs));
  const at = (value) => `${50 + (50 * value) / reach}%`;
  const rule = (x1, y1, x2, y2, stroke, width) =>
    svg('line', { x1, y1, x2, y2, stroke, 'stroke-width': width });
  const label = (value) =>
    svg(
      'text',
      { x: at(value), y: 38, 'text-anchor': 'middle', 'font-size': 12 },
      format.number(value),
    );
  return svg(
    'svg',
    { width: '100%', height: 42, 'aria-hidden': true },
    rule('0%', 14, '100%', 14, '#dde2e7', 1),
    rule(at(0), 4, at(0), 24, COLOUR.black, 1),
    rule(at(low), 14, at(high), 14, COLOUR.vermillion, 3),
    svg('circle', { cx: at(effect), cy: 14, r: 6, fill: COLOUR.vermillion }),
    label(0),
    Math.abs(effect) > reach / 4 ? label(effect) : '',
  );
}

/** Thin lines that join the samples of each pair or subject. */
function subjectLines(observed, subjectOf) {
  return distinct(observed.map(({ i }) => subjectOf[i])).map((subject) => {
    const own = observed.filter(({ i }) => subjectOf[i] === subject).sort((a, b) => a.x - b.x);
    const data = own.map(({ x, y }) => [x, y]);
    return line('', data, { colour: COLOUR.grey, width: 1, z: 1 });
  });
}

function groupMeans(observed, { groups, groupOf }) {
  return [...(groups.length > 0 ? groups : ['']).keys()].flatMap((group) => {
    const own = observed.filter(({ i }) => groupOf[i] === group).map(({ y }) => y);
    const ends = [-0.32, 0.32].map((offset) => [group + offset, sum(own) / own.length]);
    return own.length > 0 ? [line('', ends, { colour: COLOUR.black, z: 5 })] : [];
  });
}

function groupAxis({ groups }, width) {
  const count = Math.max(groups.length, 1);
  return axis('', {
    min: -0.5,
    max: count - 0.5,
    interval: 0.5,
    axisTick: { show: false },
    splitLine: { show: false },
    axisLabel: {
      formatter: (x) => groups[x]?.label ?? '',
      hideOverlap: false,
      width: width / count - 6,
      overflow: 'truncate',
    },
  });
}

function valuePlot(view, values) {
  const { groups, groupOf, subjectOf } = view.model;
  const along = testedVariable(view);
  const spread = (i) => (subjectOf ? 0 : 0.5 * (((i * GOLDEN_RATIO) % 1) - 0.5));
  const drawn = values
    .map((y, i) => ({ i, y, x: along ? along.values[i] : groupOf[i] + spread(i) }))
    .filter(({ i }) => groupOf[i] >= 0);
  const observed = drawn.filter(({ y }) => y != null);
  const describe = ({ i, y }) => [SAMPLES[i].name, format.number(y)];
  const marks = (groups.length > 0 ? groups : ['']).map((label, group) => {
    const own = observed.filter(({ i }) => groupOf[i] === group);
    return points('', own, ({ x, y }) => [x, y], { ...levelMark(group), size: 8, describe, z: 3 });
  });
  const box = byId('feature-values');
  draw(box, {
    grid: { bottom: along ? 48 : 30 },
    x: along ? axis(along.name, { scale: true }) : groupAxis(view.model, box.clientWidth - 82),
    y: axis(capital(VALUE_UNIT), { scale: true, boundaryGap: ['4%', '4%'] }),
    series: [
      ...marks,
      ...(subjectOf ? subjectLines(observed, subjectOf) : []),
      ...(along ? [] : groupMeans(observed, view.model)),
    ],
  });
  const missing = drawn.length - observed.length;
  return sentences(
    `Each mark is a sample${along ? '' : ', and a black line is a mean'}.`,
    subjectOf && 'Grey lines join the samples of one pair or subject.',
    result.design.covariates.length > 0 &&
      'The values are not adjusted for the covariates, but the effect is.',
    missing > 0 && `${format.counted(missing, 'value is', 'values are')} missing.`,
    someSamplesNote(),
  );
}

function showFeature(view, feature) {
  const dialog = byId('feature');
  const values = view.charted && valuesOf(feature);
  showOnly({ featureValues: values });
  fill({
    'feature-name': feature.name,
    'feature-contrast': view.name,
    'feature-evidence': evidence(view, feature),
    'feature-holds': values
      ? `This page holds such values for ${format.counted(VALUES.size, 'feature')}, so pass it on with the same care as the data.`
      : 'To stay small, the page holds the values of the best features only, and this is not among them.',
  });
  byId('feature-facts').replaceChildren(...featureFacts(view, feature).map(definition));
  byId('feature-interval').replaceChildren(feature.low == null ? '' : intervalPicture(feature));
  dialog.onclick = (event) => event.target === dialog && dialog.close();
  byId('close-feature').onclick = () => dialog.close();
  if (!dialog.open) dialog.showModal();
  if (values) fill({ 'feature-note': valuePlot(view, values) });
}
