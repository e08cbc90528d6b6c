package io.stableshare.engine;

import io.stableshare.api.Game;
import io.stableshare.api.InvalidInputException;
import io.stableshare.api.Profile;
import io.stableshare.api.Verifier;
import io.stableshare.api.Violation;
import io.stableshare.api.spi.GameDomain;
import io.stableshare.api.spi.Request;
import java.util.Optional;

/** What solving and pricing share: the game's rules, and a request whose notes are kept. */
record Run(Game game, String domain, Verifier verifier, Request request, Notebook notebook) {
  static Run of(Game game, Choices choices, Request request) {
    Provided<GameDomain> domain = choices.domains().choose(game);
    Notebook notebook = new Notebook(request.listener());
    game.notes().forEach(notebook::note);
    return new Run(
        game,
        domain.id(),
        GuardedStrategies.verifier(domain, game).withThreads(request.threads()),
        choices.lpBackends().lendTo(request.withListener(notebook)),
        notebook);
  }

  /** Refuses a profile of the caller's that is not feasible. */
  static void requireFeasible(Verifier verifier, Profile profile, String role) {
    Optional<Violation.Infeasible> infeasible =
        verifier.infeasibilities(profile).stream().findFirst();
    if (infeasible.isPresent()) {
      throw InvalidInputException.ofPlayer(
          infeasible.get().player(),
          "has no feasible strategy in the %s: %s. Correct her resources."
              .formatted(role, infeasible.get().reason()));
    }
  }

  Optional<Violation.Infeasible> firstInfeasibility(Profile profile) {
    return verifier.infeasibilities(profile).stream().findFirst();
  }

  void requireThisGame(Provided<?> author, Game answered) {
    if (!answered.equals(game)) {
      throw author.fault("returned a result for another game", null);
    }
  }
}
