package io.stableshare.formats.json;

import io.stableshare.api.Atlas;
import io.stableshare.api.Game;
import io.stableshare.api.Matroid;
import io.stableshare.api.MatroidGame;
import io.stableshare.api.spi.GameSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lists of a JSON game in which each player has a matroid. */
final class MatroidLists extends GameLists {
  private final MatroidGame.Builder builder;
  private final MatroidReader matroids = new MatroidReader();

  MatroidLists(GameSource source, Atlas.Builder atlas) {
    super(source, atlas, List.of(), List.of("matroid"));
    builder = MatroidGame.builder(source.maxDecimals());
  }

  @Override
  MatroidGame.Builder builder() {
    return builder;
  }

  @Override
  Game finish() {
    return builder.build();
  }

  @Override
  Particulars<Resource> resource(JsonInput in, Fields fields) {
    return new Particulars<>() {
      @Override
      public void read(String key) {
        throw new IllegalStateException("a matroid's resource has no key " + key);
      }

      @Override
      public void add(Resource resource) {
        builder.resource(resource.id(), resource.cost());
        matroids.declare(resource.id());
      }
    };
  }

  @Override
  Particulars<String> player(JsonInput in, Fields fields) {
    return new Particulars<>() {
      private @Nullable Matroid matroid;

      @Override
      public void read(String key) {
        matroid = matroids.read(in);
      }

      @Override
      public void add(String id) {
        builder.player(id, fields.required("matroid", matroid));
      }
    };
  }
}
