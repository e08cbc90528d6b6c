package io.stableshare.cli.options;

import io.stableshare.engine.Engine;
import io.stableshare.engine.Plugins;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Where plugins come from, beside the installed ones. */
public final class PluginOptions {
  private final Set<Path> folders = new LinkedHashSet<>();

  /** A method, so that folders named before and after the command's name add up. */
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "Load the jars in this folder, with full trust. May be repeated.")
  void add(List<Path> named) {
    folders.addAll(named);
  }

  public Engine extend(Engine installed) {
    if (folders.isEmpty()) {
      return installed;
    }
    Plugins plugins = installed.plugins();
    for (Path folder : folders) {
      plugins = plugins.withJarsIn(folder);
    }
    return Engine.create(plugins);
  }
}
