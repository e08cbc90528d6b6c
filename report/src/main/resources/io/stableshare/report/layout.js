/**
 * Places vertices so that distances on the page resemble distances in hops: stochastic gradient
 * descent on the stress of the edges and of each vertex's distance to a few far-apart pivots.
 * There are fewer pivots in larger networks, so the time is about linear. It is repeatable.
 */
function layOut({names, tails, heads}) {
  const size = names.length;
  const pivots = farApartPivots(size, tails, heads);
  let seed = 1;
  const random = () => (seed = seed * 48271 % 2147483647) / 2147483647;
  const x = Float64Array.from(names, random);
  const y = Float64Array.from(names, random);

  function pull(vertex, anchor, distance, rate) {
    const dx = x[vertex] - x[anchor];
    const dy = y[vertex] - y[anchor];
    const length = Math.sqrt(dx * dx + dy * dy) || 1;
    const step = Math.min(0.9, rate / (distance * distance)) * (distance - length) / length;
    x[vertex] += dx * step;
    y[vertex] += dy * step;
  }

  const rounds = size < 1000 ? 120 : 30;
  const firstRate = (pivots[0]?.hops.reduce((a, b) => Math.max(a, b), 1) ?? 1) ** 2;
  for (let round = 0; round < rounds; round++) {
    const rate = firstRate * (0.05 / firstRate) ** (round / (rounds - 1));
    for (let turn = 0; turn < pivots.length; turn++) {
      const {vertex, hops} = pivots[Math.floor(random() * pivots.length)];
      for (let other = 0; other < size; other++) {
        if (other !== vertex) pull(other, vertex, hops[other], rate);
      }
    }
    tails.forEach((tail, edge) => {
      pull(tail, heads[edge], 1, Math.min(rate, 0.5));
      pull(heads[edge], tail, 1, Math.min(rate, 0.5));
    });
  }
  return {x, y};
}

function farApartPivots(size, tails, heads) {
  const neighbours = Array.from({length: size}, () => []);
  tails.forEach((tail, edge) => {
    neighbours[tail].push(heads[edge]);
    neighbours[heads[edge]].push(tail);
  });
  const wanted = Math.min(size, 200, Math.max(8, 1e6 / size));
  const nearest = new Float64Array(size).fill(Infinity);
  const pivots = [];
  for (let vertex = 0; pivots.length < wanted;) {
    const hops = hopsFrom(vertex, neighbours);
    pivots.push({vertex, hops});
    hops.forEach((distance, other) => nearest[other] = Math.min(nearest[other], distance));
    vertex = nearest.reduce((best, distance, other) => distance > nearest[best] ? other : best, 0);
  }
  return pivots;
}

/** Breadth-first search. Other components count as just beyond the farthest vertex. */
function hopsFrom(start, neighbours) {
  const hops = new Int32Array(neighbours.length).fill(-1);
  const queue = [start];
  hops[start] = 0;
  for (const vertex of queue) {
    for (const next of neighbours[vertex]) {
      if (hops[next] < 0) {
        hops[next] = hops[vertex] + 1;
        queue.push(next);
      }
    }
  }
  const beyond = hops[queue.at(-1)] + 2;
  return hops.map(distance => distance < 0 ? beyond : distance);
}
