/** The network on a canvas, with zoom and pan. */
class NetworkMap {
  static MARGIN = 36;
  static MOST_LABELS = 60;
  static MOST_DETAILED_EDGES = 400;

  constructor({network, resources, players}, choose) {
    Object.assign(this, {network, players, choose});
    const {x, y} = network.x ? network : layOut(network);
    this.x = x;
    this.y = y.map(value => -value);
    const edges = [...resources.keys()];
    this.built = edges.filter(edge => resources[edge].built);
    this.unbuilt = edges.filter(edge => !resources[edge].built);
    this.vertices = [...network.names.keys()];
    this.terminals = [...new Set([...network.origins.flat(), ...network.destinations])];
    this.detailed = edges.length <= NetworkMap.MOST_DETAILED_EDGES;
    this.bends = this.detailed ? this.bendParallelEdges() : [];
    this.canvas = el('canvas', {tabIndex: 0, role: 'img',
      ariaLabel: 'The network. Arrow keys pan, plus and minus zoom, 0 shows everything.'});
    this.pen = this.canvas.getContext('2d');
    this.listen();
  }

  mount(section) {
    const tool = (label, ariaLabel, onclick) => el('button', {ariaLabel, onclick}, label);
    section.append(
        el('h2', {}, 'The network', el('span', {className: 'tools'},
            tool('+', 'Zoom in', () => this.zoom(1.5)),
            tool('\u2212', 'Zoom out', () => this.zoom(1 / 1.5)),
            tool('All', 'Show everything', () => this.fit(this.vertices)))),
        this.canvas, legend('route'));
    if (!this.network.x) section.append(muted('Schematic: not every vertex has coordinates.'));
    addEventListener('resize', () => this.show(this.player));
  }

  /** Highlights a player's route, and in a large network moves in on it, or on what is built. */
  show(player) {
    this.player = player;
    this.marked = highlights(player);
    const {tails, heads} = this.network;
    const near = [...this.marked.route, ...this.marked.way].flatMap(e => [tails[e], heads[e]]);
    const start = this.built.length ? this.built.flatMap(e => [tails[e], heads[e]]) : this.vertices;
    this.fit(this.detailed ? this.vertices : near.length ? near : start);
  }

  bendParallelEdges() {
    const {tails, heads} = this.network;
    const seen = new Map();
    return tails.map((tail, edge) => {
      const pair = [tail, heads[edge]].sort().join();
      const earlier = seen.get(pair) ?? 0;
      seen.set(pair, earlier + 1);
      return Math.ceil(earlier / 2) * (earlier % 2 ? 0.2 : -0.2) * Math.sign(heads[edge] - tail);
    });
  }

  fit(vertices) {
    const span = values => vertices.reduce(
        ([low, high], v) => [Math.min(low, values[v]), Math.max(high, values[v])],
        [Infinity, -Infinity]);
    const [[left, right], [top, bottom]] = [span(this.x), span(this.y)];
    const {clientWidth: width, clientHeight: height} = this.canvas;
    const scale = Math.min(
        (width - 3 * NetworkMap.MARGIN) / (right - left),
        (height - 2 * NetworkMap.MARGIN) / (bottom - top));
    this.scale = Number.isFinite(scale) ? scale : 1;
    this.left = width / 2 - this.scale * (left + right) / 2;
    this.top = height / 2 - this.scale * (top + bottom) / 2;
    this.draw();
  }

  zoom(factor, x = this.canvas.clientWidth / 2, y = this.canvas.clientHeight / 2) {
    this.scale *= factor;
    this.pan((x - this.left) * (1 - factor), (y - this.top) * (1 - factor));
  }

  pan(dx, dy) {
    this.left += dx;
    this.top += dy;
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.draw();
    });
  }

  listen() {
    const keys = {
      'ArrowLeft': () => this.pan(60, 0), 'ArrowRight': () => this.pan(-60, 0),
      'ArrowUp': () => this.pan(0, 60), 'ArrowDown': () => this.pan(0, -60),
      '+': () => this.zoom(1.5), '=': () => this.zoom(1.5), '-': () => this.zoom(1 / 1.5),
      '0': () => this.fit(this.vertices),
    };
    let last;
    let dragged = 0;
    this.canvas.onkeydown = event => {
      if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      keys[event.key]();
    };
    this.canvas.onwheel = event => {
      event.preventDefault();
      this.zoom(1.2 ** -Math.sign(event.deltaY), event.offsetX, event.offsetY);
    };
    this.canvas.onpointerdown = event => {
      this.canvas.setPointerCapture(event.pointerId);
      [last, dragged] = [event, 0];
    };
    this.canvas.onpointermove = event => {
      if (event.pointerId !== last?.pointerId) return;
      const [dx, dy] = [event.clientX - last.clientX, event.clientY - last.clientY];
      [last, dragged] = [event, dragged + Math.hypot(dx, dy)];
      this.pan(dx, dy);
    };
    this.canvas.onlostpointercapture = () => last = undefined;
    this.canvas.onclick = event => {
      if (dragged < 5) this.chooseAt(event.offsetX, event.offsetY);
    };
  }

  /** Chooses a player who starts or ends at the nearest dot; further clicks choose the others. */
  chooseAt(x, y) {
    const distance = vertex => Math.hypot(this.at(vertex)[0] - x, this.at(vertex)[1] - y);
    const [nearest] = this.terminals.filter(v => distance(v) < 14)
        .sort((a, b) => distance(a) - distance(b));
    const here = this.players.filter(player => this.ends(player).includes(nearest));
    if (here.length) this.choose(here[(here.indexOf(this.player) + 1) % here.length]);
  }

  ends({index}) {
    return [...this.network.origins[index], this.network.destinations[index]];
  }

  at(vertex) {
    return [this.left + this.scale * this.x[vertex], this.top + this.scale * this.y[vertex]];
  }

  inView([x1, y1], [x2, y2] = [x1, y1]) {
    return Math.max(x1, x2) >= 0 && Math.min(x1, x2) <= this.width
        && Math.max(y1, y2) >= 0 && Math.min(y1, y2) <= this.height;
  }

  draw() {
    const {canvas, pen, detailed} = this;
    [this.width, this.height] = [canvas.clientWidth, canvas.clientHeight];
    canvas.width = this.width * devicePixelRatio;
    canvas.height = this.height * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    const style = getComputedStyle(canvas);
    const colour = name => style.getPropertyValue(`--${name}`);
    this.strokeEdges(this.unbuilt, colour('unbuilt'), detailed ? 1.5 : 0.6);
    this.strokeEdges(this.built, colour('built'), detailed ? 3.5 : 1.8);
    this.strokeEdges(this.marked.route, colour('route'), detailed ? 6 : 4);
    this.strokeEdges(this.marked.way, colour('way'), 3.5, detailed ? [9, 6] : []);
    const ends = this.player ? this.ends(this.player) : [];
    if (detailed) this.fillDots(this.vertices, colour('muted'), 4);
    this.fillDots(this.terminals, colour('ink'), detailed ? 7 : 2.5);
    this.fillDots(ends, colour('route'), 9);
    if (!detailed) this.ringWayOut(colour('way'));
    const legible = [this.vertices, this.terminals]
        .map(vertices => vertices.filter(vertex => this.inView(this.at(vertex))))
        .find(vertices => vertices.length <= NetworkMap.MOST_LABELS);
    this.label(new Set([...ends, ...legible ?? []]), colour('ink'));
  }

  strokeEdges(edges, strokeStyle, lineWidth, dashes = []) {
    const {pen, network} = this;
    Object.assign(pen, {strokeStyle, fillStyle: strokeStyle, lineWidth});
    pen.setLineDash(dashes);
    for (const edge of edges) {
      const [from, to] = [this.at(network.tails[edge]), this.at(network.heads[edge])];
      if (this.inView(from, to)) this.strokeEdge(from, to, this.bends[edge]);
    }
    pen.setLineDash([]);
  }

  strokeEdge([x1, y1], [x2, y2], bend = 0) {
    const {pen} = this;
    const [dx, dy] = [x2 - x1, y2 - y1];
    const [x, y] = [(x1 + x2 - dy * bend) / 2, (y1 + y2 + dx * bend) / 2];
    pen.beginPath();
    pen.moveTo(x1, y1);
    if (bend) pen.quadraticCurveTo(x - dy * bend / 2, y + dx * bend / 2, x2, y2);
    else pen.lineTo(x2, y2);
    pen.stroke();
    const length = Math.hypot(dx, dy);
    if (!this.network.directed || length < 30) return;
    const [ax, ay] = [dx, dy].map(d => d / length * (3 + pen.lineWidth));
    pen.beginPath();
    pen.moveTo(x + ax, y + ay);
    pen.lineTo(x - ax - ay, y - ay + ax);
    pen.lineTo(x - ax + ay, y - ay - ax);
    pen.fill();
  }

  /** In a large network a way out is often too short to see. */
  ringWayOut(strokeStyle) {
    const [edge] = this.marked.way;
    if (edge === undefined) return;
    Object.assign(this.pen, {strokeStyle, lineWidth: 2.5});
    this.pen.beginPath();
    this.pen.arc(...this.at(this.network.tails[edge]), 14, 0, 2 * Math.PI);
    this.pen.stroke();
  }

  fillDots(vertices, fillStyle, radius) {
    const {pen} = this;
    Object.assign(pen, {fillStyle, strokeStyle: 'white', lineWidth: radius / 3});
    for (const vertex of vertices) {
      pen.beginPath();
      pen.arc(...this.at(vertex), radius, 0, 2 * Math.PI);
      pen.fill();
      pen.stroke();
    }
  }

  /** Labels the vertices in order, but for those that would cover an earlier label. */
  label(vertices, fillStyle) {
    const {pen} = this;
    Object.assign(pen, {fillStyle, strokeStyle: 'white', lineWidth: 4, lineJoin: 'round',
      font: '600 13px system-ui, sans-serif', textAlign: 'center'});
    const placed = [];
    for (const vertex of vertices) {
      const [x, y] = this.at(vertex);
      const name = this.network.names[vertex];
      const half = Math.min(pen.measureText(name).width, 200) / 2;
      if (placed.some(p => Math.abs(p.x - x) < p.half + half && Math.abs(p.y - y) < 14)) continue;
      placed.push({x, y, half});
      pen.strokeText(name, x, y - 14, 200);
      pen.fillText(name, x, y - 14, 200);
    }
  }
}
