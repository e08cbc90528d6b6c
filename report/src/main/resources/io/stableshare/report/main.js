/** Reads the data, and names the parts of what is stored as tuples to save space. */
function readData() {
  const data = JSON.parse(byId('data').textContent);
  data.resources = data.resources.map(([name, cost, users, unpaid]) =>
    ({name, cost, users, unpaid, built: users > 0}));
  data.players.forEach((player, index) => {
    player.index = index;
    player.lines = player.lines?.map(([resource, share, delay]) => ({resource, share, delay}));
  });
  return data;
}

function showHeadline({title, verdict, stable, figures, omissions, notes}) {
  document.title = `${title} \u00b7 Stableshare`;
  byId('title').append(title);
  byId('verdict').append(verdict);
  byId('verdict').classList.toggle('stable', stable);
  byId('figures').append(...figures.map(([label, value, remark]) => el('div', {},
      el('dt', {}, label), el('dd', {className: 'value'}, value),
      el('dd', {className: 'muted'}, remark))));
  byId('omissions').append(...omissions.map(text => el('li', {}, text)));
  byId('notes').append(...notes.map(muted));
}

function start(data) {
  const View = {network: NetworkMap, matroid: UsageCards}[data.kind];
  const view = View && new View(data, choose);

  function choose(player) {
    byId('choice').value = player?.index ?? '';
    byId('details').replaceChildren(...playerDetails(player, data));
    view?.show(player);
    for (const button of document.querySelectorAll('[data-player]')) {
      button.ariaPressed = String(Number(button.dataset.player) === player?.index);
    }
    if (player) byId('details').scrollIntoView({block: 'nearest'});
  }

  showHeadline(data);
  byId('bills').append(el('h2', {}, 'All bills'), billsTable(data, choose));
  if (view) view.mount(byId('plan'));
  else byId('plan').append(el('h2', {}, 'What is built'), ...builtTable(data.resources));
  const short = data.resources.filter(resource => resource.unpaid);
  if (view && short.length) {
    byId('plan').append(el('h2', {}, 'What the bills leave unpaid'), ...builtTable(short));
  }
  const byName = [...data.players].sort((a, b) => a.name.localeCompare(b.name, 'en', {numeric: true}));
  byId('choice').append(new Option('Choose a player', ''),
      ...byName.map(player => new Option(player.name, player.index)));
  byId('choice').onchange = event => choose(data.players[event.target.value]);
  addEventListener('keydown', event => {
    if (event.key === 'Escape') choose(undefined);
  });
  choose(undefined);
}

start(readData());
