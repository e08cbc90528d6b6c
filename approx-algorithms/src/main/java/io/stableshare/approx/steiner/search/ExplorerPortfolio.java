package io.stableshare.approx.steiner.search;

import io.stableshare.api.spi.Request;
import io.stableshare.approx.support.OrderedTasks;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Shares the work among the explorers, in favour of those that suit the graph. */
final class ExplorerPortfolio implements OrderedTasks.Search<ExplorerPortfolio.Report> {
  private static final long SHORTEST_ASCENT = 60_000_000;
  private static final long WORK_PER_EDGE = 600;
  private static final long MOST_WORK_PER_EDGE = 50_000;
  private static final long LONGEST_ASCENT_PER_EDGE = 3_000;
  private static final long LONGEST_TASK = 3_000_000;
  private static final long FIRST_COOLING = 30_000_000;
  private static final int LONGEST_COOLING = 10;
  private static final int OPENING_TASKS = 2;
  private static final double FAVOUR = 5;

  private final SteinerGraph graph;
  private final EliteTrees elite;
  private final SplittableRandom random;
  private final Request request;
  private final Progress progress;
  private final Map<Kind, Account> accounts = new EnumMap<>(Kind.class);

  /** The first dual ascent and the first descent. All else builds on what they find. */
  private final Deque<Supplier<Report>> opening = new ArrayDeque<>();

  private final long taskLength;
  private long workLeft;
  private long bound;
  private int absorbed;
  private int coolings;
  private long bestCooled = Long.MAX_VALUE;
  private Kind lastToImprove = Kind.BOUND;

  private enum Kind {
    BOUND,
    RESTARTS,
    WINDOWS,
    ANNEALING
  }

  /** The explorers of one kind that are not at work, and the kind's weighted work so far. */
  private static final class Account {
    final Deque<Explorer> idle = new ArrayDeque<>();
    double charged;
  }

  /** Hears the best cost and the best bound. */
  @FunctionalInterface
  interface Progress {
    void accept(long cost, long bound);
  }

  /** What one task did. */
  static final class Report {
    private final Kind kind;
    private final Explorer explorer;
    private final Tree base;
    private final Explorer.Finding finding;
    private final long work;

    private Report(Kind kind, Explorer explorer, List<Tree> elite, Effort effort) {
      this.kind = kind;
      this.explorer = explorer;
      base = elite.get(0);
      finding = explorer.advance(base, elite, effort);
      work = effort.spent();
    }
  }

  ExplorerPortfolio(
      SteinerGraph graph,
      Tree first,
      long work,
      SplittableRandom random,
      Request request,
      Progress progress) {
    this.random = random;
    this.request = request;
    this.progress = progress;
    this.graph = graph;
    elite = new EliteTrees(graph, first);
    long edges = graph.edgeCount();
    taskLength = Math.min(LONGEST_TASK, WORK_PER_EDGE * edges);
    workLeft =
        request.timeLeft().isPresent()
            ? Long.MAX_VALUE / 2
            : Math.min(MOST_WORK_PER_EDGE * edges, work);
    Arrays.stream(Kind.values()).forEach(kind -> accounts.put(kind, new Account()));
    opening.add(
        task(
            Kind.BOUND,
            new BoundExplorer(graph),
            Math.max(SHORTEST_ASCENT, LONGEST_ASCENT_PER_EDGE * edges)));
    opening.add(task(Kind.RESTARTS, new DescentExplorer(graph), taskLength));
  }

  Tree best() {
    return elite.best();
  }

  long bound() {
    return bound;
  }

  @Override
  public Optional<Supplier<Report>> plan() {
    // Against the clock, no core waits for the ascent.
    if (!opening.isEmpty() || absorbed < (request.timeLeft().isEmpty() ? OPENING_TASKS : 1)) {
      return Optional.ofNullable(opening.poll());
    }
    if (bound >= best().cost) {
      return Optional.empty();
    }
    if (workLeft <= 0) {
      // An annealing run yields nothing before its end, so those under way are finished.
      return Optional.ofNullable(account(Kind.ANNEALING).idle.poll())
          .map(explorer -> task(Kind.ANNEALING, explorer, Long.MAX_VALUE));
    }
    Kind kind =
        Arrays.stream(Kind.values())
            .filter(this::isReady)
            .min(Comparator.comparingDouble(next -> account(next).charged))
            .orElseThrow();
    Explorer idle = account(kind).idle.poll();
    return Optional.of(task(kind, idle == null ? recruit(kind) : idle, taskLength));
  }

  private Supplier<Report> task(Kind kind, Explorer explorer, long allowance) {
    charge(kind, taskLength);
    List<Tree> trees = elite.snapshot();
    Effort effort = new Effort(random.split(), request, allowance);
    return () -> new Report(kind, explorer, trees, effort);
  }

  private boolean isReady(Kind kind) {
    return switch (kind) {
      case BOUND -> !account(kind).idle.isEmpty();
      // A restart cannot be cut into tasks, so it must fit into the work that is left.
      case RESTARTS -> workLeft > WORK_PER_EDGE * graph.edgeCount();
      case WINDOWS -> true;
      case ANNEALING ->
          graph.edgeCount() >= 2 * graph.vertexCount()
              && (!account(kind).idle.isEmpty() || coolings == 0 || bestCooled < Long.MAX_VALUE);
    };
  }

  private Explorer recruit(Kind kind) {
    if (kind == Kind.ANNEALING) {
      return new AnnealingExplorer(
          graph,
          Math.min(FIRST_COOLING, 10 * taskLength) * Math.min(LONGEST_COOLING, 1 + coolings++ / 2));
    }
    return kind == Kind.RESTARTS ? new RestartExplorer(graph) : new WindowExplorer(graph);
  }

  @Override
  public void absorb(Report report) {
    long before = best().cost;
    for (Tree tree : report.finding.trees()) {
      elite.add(tree, report.base);
      bestCooled = report.kind == Kind.ANNEALING ? Math.min(bestCooled, tree.cost) : bestCooled;
    }
    absorbed++;
    bound = Math.max(bound, report.finding.bound());
    lastToImprove = best().cost < before ? report.kind : lastToImprove;
    charge(report.kind, Math.max(0, report.work - taskLength));
    if (report.explorer.hasMore()) {
      account(report.kind).idle.push(report.explorer);
    }
    progress.accept(best().cost, bound);
  }

  private void charge(Kind kind, long work) {
    workLeft -= work;
    account(kind).charged += work / weight(kind);
  }

  private double weight(Kind kind) {
    if (kind == Kind.ANNEALING) {
      boolean keepsUp =
          bestCooled == Long.MAX_VALUE || bestCooled - best().cost <= (best().cost - bound) / 4;
      return keepsUp ? 2 * FAVOUR : 1 / FAVOUR;
    }
    return kind == lastToImprove ? 2 : 1;
  }

  private Account account(Kind kind) {
    return Objects.requireNonNull(accounts.get(kind));
  }
}
