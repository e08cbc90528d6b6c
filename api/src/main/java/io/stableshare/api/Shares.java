package io.stableshare.api;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * What each player pays towards each resource. Only positive shares take memory. They are usually
 * whole units, but may be any exact amount.
 */
public final class Shares {
  private final Game game;

  /**
   * The entries of player p run from {@code firstEntry[p]} up to the next player's, by resource.
   */
  final int[] firstEntry;

  final int[] resourceOf;

  /** Each entry rounded down to whole units; {@link #fractions} has what that leaves. */
  final long[] unitsOf;

  private final int[] playerOf;
  private final Map<Long, Amount> fractions;
  private final BitSet playersOffGrid = new BitSet();
  private final BitSet resourcesOffGrid = new BitSet();
  private final int[] firstPayer;
  private final int[] entriesByResource;

  private Shares(Builder builder) {
    game = builder.game;
    fractions = Map.copyOf(builder.fractions);
    for (long key : fractions.keySet()) {
      playersOffGrid.set((int) (key >> Integer.SIZE));
      resourcesOffGrid.set((int) key);
    }
    firstEntry = new int[game.players().size() + 1];
    firstPayer = new int[game.resources().size() + 1];
    int[] byResource =
        sortBy(IntStream.range(0, builder.size).toArray(), builder.resources, firstPayer);
    int[] order = sortBy(byResource, builder.players, firstEntry);
    playerOf = Arrays.stream(order).map(entry -> builder.players[entry]).toArray();
    resourceOf = Arrays.stream(order).map(entry -> builder.resources[entry]).toArray();
    unitsOf = Arrays.stream(order).mapToLong(entry -> builder.units[entry]).toArray();
    entriesByResource =
        sortBy(IntStream.range(0, order.length).toArray(), resourceOf, new int[firstPayer.length]);
    for (int entry = 1; entry < order.length; entry++) {
      if (playerOf[entry] == playerOf[entry - 1] && resourceOf[entry] == resourceOf[entry - 1]) {
        throw InvalidInputException.ofPlayer(
            game.players().get(playerOf[entry]),
            "has two shares of resource "
                + Text.quote(game.resources().get(resourceOf[entry]))
                + ". Give their sum once.");
      }
    }
  }

  /** A stable counting sort, which leaves the start of each key's run in {@code first}. */
  private static int[] sortBy(int[] entries, int[] keys, int[] first) {
    for (int entry : entries) {
      first[keys[entry]]++;
    }
    for (int key = 1; key < first.length; key++) {
      first[key] += first[key - 1];
    }
    int[] sorted = new int[entries.length];
    for (int k = entries.length - 1; k >= 0; k--) {
      sorted[--first[keys[entries[k]]]] = entries[k];
    }
    return sorted;
  }

  private static long key(int player, int resource) {
    return (long) player << Integer.SIZE | resource;
  }

  /** Starts with every share at zero. */
  public static Builder builder(Game game) {
    return new Builder(game);
  }

  /** Returns the game. */
  public Game game() {
    return game;
  }

  @Override
  public String toString() {
    Amount total =
        IntStream.range(0, game.players().size())
            .mapToObj(this::paidBy)
            .reduce(Amount.ZERO, Amount::plus);
    return "Shares[%s, %s in all]".formatted(Text.count(resourceOf.length, "share"), total);
  }

  /** Returns whether every share is a whole number of the game's units. */
  public boolean isWholeUnits() {
    return fractions.isEmpty();
  }

  boolean isWholeUnits(int player) {
    return !playersOffGrid.get(player);
  }

  /** Returns one share. */
  public Amount amount(int player, int resource) {
    int entry = entry(player, resource);
    return entry < 0 ? Amount.ZERO : share(entry).amount();
  }

  /** Returns one share, rounded down to whole units. */
  public long units(int player, int resource) {
    int entry = entry(player, resource);
    return entry < 0 ? 0 : unitsOf[entry];
  }

  private int entry(int player, int resource) {
    return Arrays.binarySearch(resourceOf, firstEntry[player], firstEntry[player + 1], resource);
  }

  /** Returns a player's positive shares, ordered by resource. */
  public List<Share> ofPlayer(int player) {
    return playerEntries(player).mapToObj(this::share).toList();
  }

  /** Returns the positive shares of a resource, ordered by player. */
  public List<Share> ofResource(int resource) {
    return resourceEntries(resource).mapToObj(this::share).toList();
  }

  /** Returns the players with a positive share of a resource, in increasing order. */
  public int[] payers(int resource) {
    return resourceEntries(resource).map(entry -> playerOf[entry]).toArray();
  }

  /** Returns the sum of a player's shares. */
  public Amount paidBy(int player) {
    return sum(playerEntries(player), playersOffGrid.get(player));
  }

  /** Returns the sum of a resource's shares. */
  public Amount paidFor(int resource) {
    return sum(resourceEntries(resource), resourcesOffGrid.get(resource));
  }

  /** Returns whether a resource's shares add up to exactly this many units. */
  boolean addUpTo(int resource, long units) {
    return resourcesOffGrid.get(resource)
        ? paidFor(resource).equals(game.amount(units))
        : sumOfUnits(resourceEntries(resource)) == units;
  }

  private IntStream playerEntries(int player) {
    return IntStream.range(firstEntry[player], firstEntry[player + 1]);
  }

  private IntStream resourceEntries(int resource) {
    return Arrays.stream(entriesByResource, firstPayer[resource], firstPayer[resource + 1]);
  }

  private Amount sum(IntStream entries, boolean offGrid) {
    return offGrid
        ? entries.mapToObj(entry -> share(entry).amount()).reduce(Amount.ZERO, Amount::plus)
        : game.amount(sumOfUnits(entries));
  }

  private long sumOfUnits(IntStream entries) {
    return entries.mapToLong(entry -> unitsOf[entry]).sum();
  }

  private Share share(int entry) {
    Amount whole = game.amount(unitsOf[entry]);
    Amount fraction =
        fractions.isEmpty() ? null : fractions.get(key(playerOf[entry], resourceOf[entry]));
    return new Share(
        playerOf[entry], resourceOf[entry], fraction == null ? whole : whole.plus(fraction));
  }

  /**
   * Collects shares, at most one positive share for each player and resource. Its methods throw
   * {@link InvalidInputException} for a negative share, or a total that no game could cost.
   */
  public static final class Builder {
    private final Game game;
    private final Map<Long, Amount> fractions = new HashMap<>();
    private int[] players = new int[16];
    private int[] resources = new int[16];
    private long[] units = new long[16];
    private int size;
    private long total;

    private Builder(Game game) {
      this.game = game;
    }

    /** Adds a share given in units. */
    public Builder add(int player, int resource, long share) {
      if (share < 0 || share > room()) {
        throw outOfRange(player, resource, game.amount(share));
      }
      return share == 0 ? this : append(player, resource, share);
    }

    /** Adds a share given as money, which need not be whole units. */
    public Builder add(int player, int resource, Amount share) {
      if (share.signum() < 0 || share.compareTo(game.amount(room())) > 0) {
        throw outOfRange(player, resource, share);
      }
      long whole =
          share.round(game.decimals(), RoundingMode.FLOOR).unscaledValue().longValueExact();
      Amount fraction = share.minus(game.amount(whole));
      if (fraction.signum() == 0) {
        return add(player, resource, whole);
      }
      append(player, resource, whole);
      fractions.put(key(player, resource), fraction);
      return this;
    }

    /** Overpaying must stay expressible for the verifier to report it, so this is generous. */
    private long room() {
      return 4 * UnitScale.MAX_TOTAL - total;
    }

    private InvalidInputException outOfRange(int player, int resource, Amount share) {
      return InvalidInputException.ofPlayer(
          game.players().get(player),
          "pays "
              + share
              + " for resource "
              + Text.quote(game.resources().get(resource))
              + ". A share lies between zero and the resource's cost.");
    }

    private Builder append(int player, int resource, long share) {
      if (size == units.length) {
        players = Arrays.copyOf(players, 2 * size);
        resources = Arrays.copyOf(resources, 2 * size);
        units = Arrays.copyOf(units, 2 * size);
      }
      players[size] = Objects.checkIndex(player, game.players().size());
      resources[size] = Objects.checkIndex(resource, game.resources().size());
      units[size++] = share;
      total += share;
      return this;
    }

    /** Returns the shares added so far. */
    public Shares build() {
      return new Shares(this);
    }
  }
}
