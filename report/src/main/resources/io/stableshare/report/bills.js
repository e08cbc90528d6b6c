/** All bills as a chart and table. Amounts sort by ranks that were computed exactly. */
function billsTable({players, hasDelays}, choose) {
  const collator = new Intl.Collator(undefined, {numeric: true});
  const amounts = (heading, amount) => ({
    heading,
    cell: player => cell(amount(player)?.text ?? (player.searched ? 'no way out' : 'not computed')),
    compare: (a, b) => (amount(a)?.rank ?? players.length) - (amount(b)?.rank ?? players.length),
  });
  const columns = [
    {
      heading: 'Player',
      cell: player => nameCell(playerButton(player, choose)),
      compare: (a, b) => collator.compare(a.name, b.name),
    },
    {heading: hasDelays ? 'Bill (dark) and delay (light)' : '', cell: chartCell},
    amounts('Pays', player => player.pays),
    ...hasDelays ? [amounts('Delay', player => player.delay)] : [],
    amounts('Extra cost of leaving', player => player.way?.margin),
  ];
  const rows = players.map(player =>
    el('tr', {onclick: () => choose(player)}, columns.map(column => column.cell(player))));
  const view = table(columns.map((column, position) => column.compare
      ? el('button', {onclick: () => sort(position)}, column.heading) : column.heading), rows);
  const headers = view.querySelectorAll('th');

  function sort(position) {
    const now = headers[position].ariaSort;
    const ascending = now ? now === 'descending' : position === 0;
    headers.forEach(header => header.ariaSort = null);
    headers[position].ariaSort = ascending ? 'ascending' : 'descending';
    const sorted = [...players].sort((a, b) => columns[position].compare(a, b) * (ascending ? 1 : -1));
    view.querySelector('tbody').append(...sorted.map(player => rows[player.index]));
  }

  sort(columns.findIndex(column => column.heading === 'Pays'));
  return view;
}

function chartCell(player) {
  return el('td', {className: 'chart'}, el('div', {}, player.bars.map(thousandths => {
    const bar = el('span', {});
    bar.style.width = `${thousandths / 10}%`;
    return bar;
  })));
}
