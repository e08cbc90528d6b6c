/** How many bills lie in each band, in the colours of the map. */
class SpreadChart {
  constructor(section, {plan}) {
    const most = Math.max(...plan.bands.map(band => band.count));
    const bar = band => styled(el('span', {}), {width: `${100 * band.count / most}%`, background: band.colour});
    this.rows = plan.bands.map(band => el('tr', {},
        cell(band.label), el('td', {className: 'bar'}, bar(band)), cell(grouped(band.count))));
    section.append(el('h2', {}, 'How the bills are spread'), table([plan.column('Bill'), '', 'Bills'], this.rows));
  }

  show(party) {
    this.rows.forEach((row, band) => row.classList.toggle('chosen', band === party?.band));
  }
}
