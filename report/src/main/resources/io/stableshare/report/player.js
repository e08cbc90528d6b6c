/** Describes one player: her bill line by line, and her best way out. */
function playerDetails(player, {resources, network, hasDelays}) {
  if (!player) {
    return [muted('Choose a player, here or anywhere on the page, to see what she uses, what she'
        + ' pays for it, and what leaving would cost her.')];
  }
  const total = el('div', {className: 'box'},
      el('h3', {}, el('span', {}, player.name), el('span', {}, `pays ${player.pays.text}`)),
      network ? muted(journey(player, network)) : [],
      hasDelays ? muted(`With a delay of ${player.delay.text}, bears ${player.bears}.`) : []);
  if (!player.lines) return [total, muted('This bill is not itemised here. --output has it all.')];
  const rows = player.lines.map(({resource, share, delay}) => {
    const {name, cost, users} = resources[resource];
    return el('tr', {}, nameCell(name), [users, cost, share, ...hasDelays ? [delay] : []].map(cell));
  });
  const headings = [network ? 'Route' : 'Uses', 'Users', 'Cost', 'Share'];
  return [total, table(hasDelays ? [...headings, 'Delay'] : headings, rows),
    ...rows.length > 6 ? [muted(`${rows.length} lines in all.`)] : [], wayOut(player, resources)];
}

function journey({index}, {names, origins, destinations}) {
  return `From ${origins[index].map(v => names[v]).join(' or ')} to ${names[destinations[index]]}.`;
}

function wayOut({way, searched, lines}, resources) {
  const box = (amount, ...text) => el('div', {className: 'box way'},
      el('h3', {}, el('span', {}, 'Best way out'), el('span', {}, amount)), ...text);
  if (!searched) return box('not computed', muted('stableshare explain finds it for one player.'));
  if (!way) return box('none', muted('No other choice does without any of these resources.'));
  const names = indices => indices.map(index => resources[index].name).join(', ') || 'nothing';
  const now = new Set(lines.map(line => line.resource));
  const then = new Set(way.uses);
  const outcomes = [
    `Leaving saves ${way.margin.text.replace('-', '')}.`,
    'Leaving costs exactly as much as staying.',
    `Leaving costs ${way.margin.text} more than staying.`,
  ];
  return box(way.wouldBear,
      el('p', {}, el('b', {}, outcomes[way.sign + 1])),
      muted(`Gives up ${names([...now].filter(index => !then.has(index)))}.`),
      muted(`Takes, at full cost, ${names(way.uses.filter(index => !now.has(index)))}.`));
}
