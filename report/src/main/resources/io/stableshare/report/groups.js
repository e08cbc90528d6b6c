function groupButton(group, page, label) {
  return el('button', {className: 'tool', onclick: () => page.choose(undefined, group)}, label);
}

/** A group that would save by leaving together: who they are, and what they would pay. */
function groupSheet(group, page) {
  const {plan} = page;
  const {members, builds, bearsNow, wouldBear, saving, percent, tariff} = group;
  const row = (className, name, ...amounts) => el('tr', {className}, nameCell(name), amounts.map(cell));
  const rows = [...members].sort((a, b) => a.party - b.party).map(({party, now, would}) =>
    row('', partyButton(plan.parties[party], page, plan.parties[party].name), now, would));
  const bought = plan.boughtBy(group);
  const own = bought.length > Plan.MOST_STREETS_NAMED && plan.isNetwork
      ? withLength('a network of their own', bought) : plan.streets(builds);
  return [
    el('div', {className: 'heading'},
        el('div', {}, el('h2', {}, members.length > 1 ? `A group of ${grouped(members.length)}` : 'One party'),
            muted(tariff ? `Under the tariff \u201c${tariff}\u201d` : 'Under the bills on this page')),
        el('div', {className: 'tools'}, el('button', {className: 'tool', onclick: () => page.choose(undefined)}, 'Close'))),
    el('p', {className: 'total saving'}, el('span', {}, 'Would save'), ' ', el('b', {}, plan.price(saving))),
    muted(`That is ${percent} of what they pay. `
        + (own ? `They would pay in full for: ${own}.` : 'They would build nothing.')),
    table(['Member', tariff ? 'Under this tariff' : 'Pays now', 'Would pay'],
        [...rows, row('sum', plan.column('Together'), bearsNow, wouldBear)]),
    muted('How to split the saving is up to them. Here each saves the same part.'
        + (plan.hasDelays ? ' The amounts include own costs, such as travel.' : '')
        + (plan.parties.some(party => party.optOut) ? ' Whoever goes without counts with their price for that.' : '')),
  ];
}

/** Sets other ways to split the same cost side by side. */
function tariffsTable(page) {
  const {plan} = page;
  const headings = ['Tariff', 'Smallest bill', 'Middle bill', 'Largest bill',
    'Group found to save most', 'Proven: no group saves over'];
  const found = ({examined, inCore, worst}) => worst
      ? groupButton(worst, page, `${grouped(worst.members.length)} would save ${worst.saving}`)
      : inCore ? 'there is none' : examined ? 'none found' : 'not examined';
  const rows = plan.tariffs.map(({name, rule, current, smallest, median, largest, groups}) => {
    const cells = [smallest, median, largest, found(groups), groups.atMost ?? 'no proof'].map(cell);
    // A phone has no room for the columns, and repeats their headings in each row.
    cells.forEach((each, column) => each.dataset.heading = headings[column + 1]);
    return el('tr', {className: current ? 'chosen' : ''},
        nameCell(el('div', {}, el('b', {}, current ? `${name} (the bills on this page)` : name), muted(rule))), cells);
  });
  return [el('h2', {}, plan.column('Other ways to split the cost')), table(headings, rows)];
}

/** What one party would pay under each tariff. */
function tariffsOf({index}, plan) {
  return el('div', {className: 'under'}, el('h3', {}, plan.column('Your bill under each tariff')),
      el('dl', {}, plan.tariffs.map(({name, bills}) => el('div', {}, el('dt', {}, name), el('dd', {}, bills[index])))));
}
