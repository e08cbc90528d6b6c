package io.stableshare.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.stableshare.api.spi.Reduction;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShadedJarsTest extends EngineFixture {
  @TempDir Path folder;

  @Test
  void aLostReductionIsBlamedOnTheJar() throws IOException {
    shade("# a comment\nacme.Lost\n");
    assertTrue(solve().notes().get(0).contains("acme.Lost, which no service file lists"));
    assertFails(
        PluginException.class, () -> engine().withReduction("lost"), "ServicesResourceTransformer");
    reduction.refusal = "it is no matroid game";
    assertFails(
        PluginException.class,
        this::solve,
        "no reduction serves",
        "acme.Lost",
        "ServicesResourceTransformer");
  }

  @Test
  void whatWasFoundOrLeftOutIsNotLost() throws IOException {
    shade(Fakes.Reducer.class.getName() + "\nacme.LeftOut\n");
    assertEquals(List.of(), solve().notes());
  }

  private void shade(String providers) throws IOException {
    Path jar = folder.resolve("all.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("acme/Lost.class"));
      out.putNextEntry(new JarEntry("io/stableshare/engine/Fakes$Reducer.class"));
      out.putNextEntry(new JarEntry("META-INF/stableshare/"));
      out.putNextEntry(new JarEntry("META-INF/stableshare/acme/" + Reduction.class.getName()));
      out.write(providers.getBytes(StandardCharsets.UTF_8));
    }
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      plugins = plugins.comparedWithJarsOf(loader);
    }
  }
}
