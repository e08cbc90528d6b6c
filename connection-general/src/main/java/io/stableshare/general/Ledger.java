package io.stableshare.general;

import io.stableshare.api.ConnectionGame;
import io.stableshare.api.Profile;
import io.stableshare.api.Shares;
import io.stableshare.graph.MinHeap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Everybody's route and whole-unit shares, which start at zero, and what each edge still lacks. */
final class Ledger {
  final Navigator navigator;
  final ConnectionGame game;
  final Navigator.Tolls tolls;

  /** The profile before any {@link #move}. */
  final Profile start;

  private final Account[] accounts;
  private final int[][] users;
  private final int[] edges;
  private final long[] loads;
  private final long[] paid;

  /** Prices deviations as the protocol does. The ledger is true until somebody moves. */
  Ledger(Profile start, Navigator navigator) {
    this(start, navigator, start::resourceCostWith);
  }

  Ledger(Profile start, Navigator navigator, Navigator.Tolls tolls) {
    this.start = start;
    this.navigator = navigator;
    this.tolls = tolls;
    game = navigator.game;
    accounts =
        Arrays.stream(Route.allOf(start))
            .map(route -> new Account(route, navigator, tolls))
            .toArray(Account[]::new);
    paid = new long[game.resources().size()];
    loads = IntStream.range(0, paid.length).mapToLong(start::load).toArray();
    users = usersByEdge();
    edges =
        Arrays.stream(start.usedResources())
            .boxed()
            .sorted(Comparator.comparingInt(edge -> users[edge].length))
            .mapToInt(edge -> edge)
            .toArray();
  }

  private int[][] usersByEdge() {
    int[] counts = new int[paid.length];
    for (Account account : accounts) {
      Arrays.stream(account.route.edges).forEach(edge -> counts[edge]++);
    }
    int[] nobody = {};
    int[][] byEdge = new int[paid.length][];
    Arrays.setAll(byEdge, edge -> counts[edge] == 0 ? nobody : new int[counts[edge]]);
    Arrays.stream(accounts)
        .map(account -> account.route)
        .sorted(Comparator.comparingInt(route -> route.edges.length))
        .forEachOrdered(
            route -> {
              for (int edge : route.edges) {
                byEdge[edge][byEdge[edge].length - counts[edge]--] = route.player;
              }
            });
    return byEdge;
  }

  List<Account> accounts() {
    return Arrays.asList(accounts);
  }

  Account account(int player) {
    return accounts[player];
  }

  /** Returns the start's edges, the least shared first: in a tree, from the leaves up. */
  int[] edges() {
    return edges;
  }

  /** Returns an edge's users in the start. Short routes come first, having least else to pay. */
  int[] users(int edge) {
    return users[edge];
  }

  long cost(int edge) {
    return game.costAtLoad(edge, loads[edge]);
  }

  /** Returns what an edge lacks, which is negative if it is overpaid. */
  long unpaid(int edge) {
    return cost(edge) - paid[edge];
  }

  long unpaid() {
    return Arrays.stream(edges).mapToLong(this::unpaid).sum();
  }

  int[] unpaidEdges() {
    return Arrays.stream(edges).filter(edge -> unpaid(edge) > 0).toArray();
  }

  boolean allContent() {
    return Arrays.stream(accounts).allMatch(Account::isContent);
  }

  /** Sets a share without asking the player. */
  void set(Account account, int position, long share) {
    paid[account.route.edges[position]] += share - account.shares[position];
    account.set(position, share);
  }

  /** Sets every share without asking. */
  void setAll(Navigator.Tolls shares) {
    for (Account account : accounts) {
      for (int k = 0; k < account.shares.length; k++) {
        set(account, k, shares.of(account.route.edges[k], account.route.player));
      }
    }
  }

  /** Raises a share towards a target, as far as the edge needs it and the player stays. */
  void raise(Account account, int position, long target) {
    int edge = account.route.edges[position];
    long useful = account.shares[position] + unpaid(edge);
    long wanted = Math.min(Math.min(target, useful), tolls.of(edge, account.route.player));
    if (wanted > account.shares[position]) {
      set(account, position, account.wouldPay(position, wanted));
    }
  }

  /**
   * Asks an edge's users in turn for all that it lacks. Those who have paid least come first: they
   * are the likeliest to agree, and their searches are the shortest.
   */
  void collect(int edge) {
    MinHeap leastPaid = new MinHeap();
    for (int k = 0; k < users[edge].length && unpaid(edge) > 0; k++) {
      leastPaid.add(users[edge][k], accounts[users[edge][k]].total());
    }
    while (!leastPaid.isEmpty() && unpaid(edge) > 0) {
      Account account = accounts[leastPaid.removeMin()];
      int position = account.route.positionOf(edge);
      if (position >= 0) {
        raise(account, position, Long.MAX_VALUE);
      }
    }
  }

  void collectAll() {
    Arrays.stream(edges).forEach(this::collect);
  }

  /** Puts a player on another route. She keeps her shares, and pays the toll of what she joins. */
  void move(Route route) {
    Account before = accounts[route.player];
    Account after = new Account(route, navigator, tolls);
    for (int k = 0; k < route.edges.length; k++) {
      loads[route.edges[k]] += game.weight(route.player);
      set(after, k, before.price(route.edges[k]));
    }
    for (int k = 0; k < before.shares.length; k++) {
      loads[before.route.edges[k]] -= game.weight(route.player);
      set(before, k, 0);
    }
    accounts[route.player] = after;
  }

  Profile profile() {
    return Profile.of(
        game, Arrays.stream(accounts).map(account -> account.route.edges).toArray(int[][]::new));
  }

  Shares shares() {
    return sharesWith(Map.of());
  }

  /** Returns the shares, with some players' replaced. */
  Shares sharesWith(Map<Integer, FractionalShares> bills) {
    Shares.Builder shares = Shares.builder(game);
    for (Account account : accounts) {
      FractionalShares bill = bills.get(account.route.player);
      (bill == null ? new FractionalShares(account.route, account.shares) : bill)
          .addTo(shares, game);
    }
    return shares.build();
  }
}
