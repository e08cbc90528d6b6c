const MOST_RESOURCES_LISTED = 1000;

/** Pairs each resource with the itemised players who use it, and their shares. */
function usersByResource({resources, players}) {
  const users = resources.map(() => []);
  for (const player of players) {
    for (const {resource, share} of player.lines ?? []) users[resource].push({player, share});
  }
  return users;
}

function cutNote(all) {
  return all.length > MOST_RESOURCES_LISTED
      ? [muted(`The first ${MOST_RESOURCES_LISTED} of ${all.length} built resources.`)] : [];
}

/** Who uses what in a matroid game: a card for each resource. */
class UsageCards {
  static MOST_USERS = 24;
  static MOST_UNBUILT = 12;

  constructor(data, choose) {
    Object.assign(this, {choose, resources: data.resources, users: usersByResource(data)});
    this.built = [...data.resources.keys()].filter(index => data.resources[index].built);
    this.unbuilt = [...data.resources.keys()].filter(index => !data.resources[index].built);
    this.grid = el('div', {className: 'cards'});
    this.cards = new Map();
  }

  mount(section) {
    section.append(el('h2', {}, 'Who uses what'), el('div', {className: 'scroll'}, this.grid),
        legend('used by the player'), ...cutNote(this.built));
    if (this.unbuilt.length > UsageCards.MOST_UNBUILT) {
      section.append(muted(`The ${this.unbuilt.length} unbuilt resources appear only as ways out.`));
    }
    this.built.slice(0, MOST_RESOURCES_LISTED).forEach(index => this.add(index));
    if (this.unbuilt.length <= UsageCards.MOST_UNBUILT) this.unbuilt.forEach(i => this.add(i));
    this.lasting = new Set(this.cards.keys());
  }

  add(index) {
    const {name, built, cost, users, unpaid} = this.resources[index];
    const named = this.users[index].slice(0, UsageCards.MOST_USERS);
    const card = el('div', {className: built ? 'card' : 'card unbuilt'},
        el('h3', {}, name),
        muted(built ? `costs ${cost}, ${count(users, 'user')}` : 'not built'),
        unpaid ? muted(`${unpaid} is unpaid`) : [],
        named.map(({player, share}) => {
          const button = playerButton(player, this.choose);
          button.append(' ', el('b', {}, share));
          return button;
        }),
        users > named.length ? muted(`and ${users - named.length} more`) : []);
    this.cards.set(index, card);
    this.grid.append(card);
  }

  show(player) {
    const {route, way} = highlights(player);
    for (const index of [...route, ...way]) {
      if (!this.cards.has(index)) this.add(index);
    }
    for (const [index, card] of this.cards) {
      const used = card.classList.toggle('route', route.has(index));
      const wanted = card.classList.toggle('way', way.has(index));
      card.hidden = !(used || wanted || this.lasting.has(index));
    }
    this.grid.querySelector('.route')?.scrollIntoView({block: 'nearest'});
  }
}

/** What is built, as a plain table: all that is known of a plugin's own kind of game. */
function builtTable(resources) {
  const built = resources.filter(resource => resource.built);
  const short = built.some(resource => resource.unpaid);
  const rows = built.slice(0, MOST_RESOURCES_LISTED).map(({name, users, cost, unpaid}) =>
    el('tr', {}, nameCell(name), cell(users), cell(cost), short ? cell(unpaid) : []));
  return [table(['Resource', 'Users', 'Cost', ...short ? ['Unpaid'] : []], rows), ...cutNote(built)];
}
