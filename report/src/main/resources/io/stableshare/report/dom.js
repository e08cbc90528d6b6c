const byId = id => document.getElementById(id);

/** Makes an element. Strings become text nodes, so a name is never read as markup. */
function el(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  for (const child of children.flat()) element.append(child);
  return element;
}

const muted = text => el('p', {className: 'muted'}, text);
const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;
const cell = content => el('td', {}, content);
const nameCell = content => el('td', {className: 'name'}, content);

function table(headings, rows) {
  const head = el('tr', {}, headings.map(heading => el('th', {scope: 'col'}, heading)));
  return el('div', {className: 'scroll'},
      el('table', {}, el('thead', {}, head), el('tbody', {}, rows)));
}

function playerButton(player, choose) {
  const button = el('button', {className: 'name', ariaPressed: 'false'}, player.name);
  button.dataset.player = player.index;
  button.onclick = event => {
    event.stopPropagation();
    choose(player);
  };
  return button;
}

function legend(routeLabel) {
  const keys = {built: 'built', unbuilt: 'not built', route: routeLabel, way: 'best way out'};
  return el('p', {className: 'legend muted'},
      Object.entries(keys).map(([className, label]) => el('span', {className}, label)));
}

/** Returns the resources that a player uses, and those that only her best way out does. */
function highlights(player) {
  const route = new Set(player?.lines?.map(line => line.resource));
  return {route, way: new Set(player?.way?.uses.filter(resource => !route.has(resource)))};
}
