/** All bills, a page at a time. Amounts sort by ranks that were computed exactly. */
class BillsTable {
  static PAGE = 10;

  constructor(section, page) {
    const {plan} = page;
    const byRank = ranked => (a, b) =>
      (ranked(a)?.rank ?? plan.parties.length) - (ranked(b)?.rank ?? plan.parties.length);
    this.columns = [
      {
        heading: 'Name',
        cell: party => nameCell(partyButton(party, page, dot(plan.colourOf(party)), party.name)),
        compare: byName,
      },
      {heading: plan.column('Bill'), cell: party => cell(party.out ? 'stays out' : party.pays), compare: (a, b) => b.index - a.index},
      ...plan.hasDelays ? [
        {heading: 'Own costs', cell: party => cell(party.delay.text), compare: byRank(party => party.delay)},
      ] : [],
      {heading: 'Extra cost of leaving', cell: BillsTable.margin, compare: byRank(party => party.way?.margin)},
      ...plan.outside.length ? [{
        heading: 'Connecting would add',
        cell: ({out}) => cell(out ? out.adds?.text ?? 'out of reach' : ''),
        compare: byRank(party => party.out?.adds),
      }] : [],
    ];
    this.parties = [...plan.parties];
    this.view = table(this.columns.map(({heading}, column) =>
      el('button', {onclick: () => this.sort(column)}, heading)), []);
    const turn = (label, pages) => el('button',
        {className: 'tool', onclick: () => this.list(this.first + pages * BillsTable.PAGE)}, label);
    [this.previous, this.range, this.next] = [turn('Previous', -1), muted(''), turn('Next', 1)];
    section.append(el('h2', {}, 'All bills'), this.view);
    if (this.parties.length > BillsTable.PAGE) {
      section.append(el('div', {className: 'tools pages'}, this.range, this.previous, this.next));
    }
    this.sort(1);
  }

  static margin({way, searched, out}) {
    if (out) return cell('');
    if (way) return cell(way.sign < 0 ? `saves ${way.margin.text}` : way.margin.text);
    return el('td', {className: 'muted'}, searched ? 'no way out' : 'not shown');
  }

  sort(column) {
    const headers = this.view.querySelectorAll('th');
    const now = headers[column].ariaSort;
    const ascending = now ? now === 'descending' : column === 0;
    headers.forEach(header => header.ariaSort = null);
    headers[column].ariaSort = ascending ? 'ascending' : 'descending';
    this.parties.sort((a, b) => this.columns[column].compare(a, b) * (ascending ? 1 : -1));
    this.list(0);
  }

  list(first) {
    this.first = first;
    const shown = this.parties.slice(first, first + BillsTable.PAGE);
    this.view.querySelector('tbody').replaceChildren(
        ...shown.map(party => el('tr', {}, this.columns.map(column => column.cell(party)))));
    this.range.textContent =
        `${grouped(first + 1)} to ${grouped(first + shown.length)} of ${grouped(this.parties.length)}`;
    this.previous.disabled = first === 0;
    this.next.disabled = first + shown.length === this.parties.length;
  }

  /** Turns to the page with the chosen bill. */
  show(party) {
    const position = this.parties.indexOf(party);
    const first = position - position % BillsTable.PAGE;
    if (party && first !== this.first) this.list(first);
  }
}
