package io.stableshare.graph.jgrapht;

import io.stableshare.api.InvalidInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Pairs an application's objects with the positions and the distinct ids they have in a game. */
final class IdIndex<T> {
  private final String kind;
  private final List<T> objects;
  private final List<String> ids = new ArrayList<>();
  private final Map<T, Integer> positions = new HashMap<>();

  IdIndex(String kind, Collection<? extends T> objects) {
    this.kind = kind;
    this.objects = List.copyOf(objects);
    Map<String, Integer> timesSeen = new HashMap<>();
    for (T object : this.objects) {
      if (positions.putIfAbsent(object, ids.size()) != null) {
        throw new InvalidInputException(
            "%s \"%s\" is listed twice. List it once, or make equals tell the two apart."
                .formatted(kind, object));
      }
      String text = object.toString();
      String label = text.isBlank() ? kind : text;
      String id = label;
      while (timesSeen.putIfAbsent(id, 1) != null) {
        id = label + " #" + timesSeen.merge(label, 1, Integer::sum);
      }
      ids.add(id);
    }
  }

  List<T> objects() {
    return objects;
  }

  T at(int position) {
    return objects.get(position);
  }

  int position(T object) {
    Integer position = positions.get(object);
    if (position == null) {
      throw new InvalidInputException(
          "%s \"%s\" is not in the game. Use one that equals an object the game was built from."
              .formatted(kind, object));
    }
    return position;
  }

  String id(T object) {
    return ids.get(position(object));
  }

  /** Applies the caller's function, which may well be a map's {@code get} with a key missing. */
  <R> R ask(T object, String what, Function<? super T, ? extends @Nullable R> function) {
    R answer = function.apply(object);
    if (answer == null) {
      throw new InvalidInputException(
          "%s \"%s\" has null for its %s. Return a value for every %s."
              .formatted(kind, id(object), what, kind));
    }
    return answer;
  }
}
