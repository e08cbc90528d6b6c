package io.stableshare.approx.forest;

import io.stableshare.graph.MinHeap;
import io.stableshare.graph.Network;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Grows a moat round every active cluster at the same speed, and merges two clusters when the moats
 * on an edge between them cover its cost. A vertex's <em>depth</em> is the width of all moats round
 * it.
 *
 * <p>Time counts half units, and that is exact. The depths within a cluster have one parity, since
 * an edge of even cost joined them, and in an active cluster it is the parity of the time. So the
 * gap between two active clusters is even, however often they have stopped and started.
 *
 * <p>Each edge's cost is split into a quota for either end, and the edge is looked at only when an
 * end has used up its quota. Each cluster queues its ends by a clock of its own, which stands still
 * while it is inactive, so stopping and starting touch no edge.
 *
 * <p>With {@link HomePrizes}, a cluster also stops once the moats within it add up to its members'
 * prizes, and the root's cluster never grows.
 */
final class Moats {
  /** In half units, more than all moats together can spend. */
  private static final long UNLIMITED = 2 * HomePrizes.UNLIMITED;

  private final ForestProblem problem;
  private final Network network;
  private final Clusters clusters;

  /** The depth at which an end is due. Edge e has the ends 2e, its tail, and 2e + 1, its head. */
  private final long[] quotas;

  /** A cluster's clock: its reading if inactive, and otherwise its reading less the time. */
  private final long[] clocks;

  /** The reading of its cluster's clock at which a vertex would have depth zero. */
  private final long[] zeros;

  /** The reading of a cluster's clock at which it has spent its prizes. */
  private final long[] limits;

  /** Whether a cluster has spent its prizes or holds the root. */
  private final boolean[] halted;

  private final int root;
  private final @Nullable MinHeap[] endQueues;
  private final MinHeap dueClusters = new MinHeap();
  private final IntStream.Builder tightEdges = IntStream.builder();
  private final int[] forest;
  private int activeCount;
  private long now;
  private long totalWidth;

  /** Grows the moats until every pair is joined. */
  Moats(ForestProblem problem) {
    this(problem, Network.NONE, vertex -> HomePrizes.UNLIMITED);
  }

  /** Grows the moats until every pair is joined or given up. All pairs end at the prizes' root. */
  Moats(ForestProblem problem, HomePrizes prizes) {
    this(problem, prizes.root(), prizes::at);
  }

  private Moats(ForestProblem problem, int root, IntToLongFunction prize) {
    this.problem = problem;
    this.root = root;
    network = problem.network();
    clusters = new Clusters(problem);
    quotas = new long[2 * network.edgeCount()];
    Arrays.setAll(quotas, end -> problem.cost(end / 2));
    clocks = new long[network.vertexCount()];
    zeros = new long[clocks.length];
    endQueues = new MinHeap[clocks.length];
    limits = new long[clocks.length];
    halted = new boolean[clocks.length];
    for (int vertex = 0; vertex < clocks.length; vertex++) {
      limits[vertex] = 2 * prize.applyAsLong(vertex);
      halted[vertex] = vertex == root;
      activeCount += speed(vertex);
      schedule(vertex);
    }
    while (activeCount > 0) {
      advance();
    }
    forest = tightEdges.build().toArray();
  }

  /** Returns the edges that merged clusters, among them some that no pair needs. */
  int[] forest() {
    return forest.clone();
  }

  /** Returns the moats' total width, rounded up to a unit. No solution costs less. */
  long lowerBound() {
    return (totalWidth + 1) / 2;
  }

  private void advance() {
    long time = dueClusters.minKey();
    int cluster = dueClusters.removeMin();
    if (!isActive(cluster) || dueTime(cluster) != time) {
      return;
    }
    totalWidth += activeCount * (time - now);
    now = time;
    if (reading(cluster) == limits[cluster]) {
      halt(cluster);
      return;
    }
    int end = endQueue(cluster).removeMin();
    int near = vertex(end);
    int other = clusters.of(vertex(end ^ 1));
    if (other != cluster && depth(near) == quotas[end]) {
      inspect(end, cluster, other);
    }
    schedule(clusters.of(near));
  }

  private void halt(int cluster) {
    clocks[cluster] = reading(cluster);
    halted[cluster] = true;
    activeCount--;
  }

  /** Buys a due end's edge if it is covered, and otherwise splits what is left of it anew. */
  private void inspect(int end, int cluster, int other) {
    long cost = 2 * problem.cost(end / 2);
    long gap = cost - quotas[end] - depth(vertex(end ^ 1));
    if (gap == 0) {
      tightEdges.add(end / 2);
      int kept = clusters.larger(cluster, other);
      merge(kept, kept == cluster ? other : cluster);
      return;
    }
    quotas[end] += isActive(other) ? gap / 2 : gap;
    quotas[end ^ 1] = cost - quotas[end];
    enqueue(endQueue(cluster), end);
    MinHeap otherQueue = endQueues[other];
    if (otherQueue != null) {
      enqueue(otherQueue, end ^ 1);
      schedule(other);
    }
  }

  private void merge(int kept, int absorbed) {
    MinHeap queue = endQueue(kept);
    long reading = reading(kept);
    long shift = reading - reading(absorbed);
    long unspent = limits[kept] - reading + limits[absorbed] - reading(absorbed);
    for (int member = absorbed; member != Network.NONE; member = clusters.next(member)) {
      zeros[member] += shift;
      enqueueEnds(queue, member, kept);
    }
    endQueues[absorbed] = null;
    activeCount -= speed(kept) + speed(absorbed);
    clusters.absorb(kept, absorbed);
    limits[kept] = reading + Math.min(unspent, UNLIMITED);
    halted[kept] = root != Network.NONE && clusters.of(root) == kept;
    activeCount += speed(kept);
    clocks[kept] = reading - speed(kept) * now;
  }

  /** Returns a cluster's queue. A lone vertex gets one only when it is needed. */
  private MinHeap endQueue(int cluster) {
    MinHeap queue = endQueues[cluster];
    if (queue == null) {
      queue = new MinHeap();
      enqueueEnds(queue, cluster, cluster);
      endQueues[cluster] = queue;
    }
    return queue;
  }

  /** Queues a vertex's ends, but for those of edges into its own cluster or one that it joins. */
  private void enqueueEnds(MinHeap queue, int vertex, int joined) {
    for (int arc = network.firstArc(vertex); arc < network.endArc(vertex); arc++) {
      int beyond = clusters.of(network.target(arc));
      if (beyond != joined && beyond != clusters.of(vertex)) {
        int edge = network.edge(arc);
        enqueue(queue, 2 * edge + (network.tail(edge) == vertex ? 0 : 1));
      }
    }
  }

  private void enqueue(MinHeap queue, int end) {
    queue.add(end, zeros[vertex(end)] + quotas[end]);
  }

  private void schedule(int cluster) {
    if (isActive(cluster)) {
      dueClusters.add(cluster, dueTime(cluster));
    }
  }

  private long dueTime(int activeCluster) {
    return Math.min(endQueue(activeCluster).minKey(), limits[activeCluster])
        - clocks[activeCluster];
  }

  private boolean isActive(int cluster) {
    return clusters.isActive(cluster) && !halted[cluster];
  }

  private int speed(int cluster) {
    return isActive(cluster) ? 1 : 0;
  }

  private long reading(int cluster) {
    return clocks[cluster] + speed(cluster) * now;
  }

  private long depth(int vertex) {
    return reading(clusters.of(vertex)) - zeros[vertex];
  }

  private int vertex(int end) {
    return end % 2 == 0 ? network.tail(end / 2) : network.head(end / 2);
  }
}
