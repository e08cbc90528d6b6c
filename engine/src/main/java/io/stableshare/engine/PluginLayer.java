package io.stableshare.engine;

import io.stableshare.api.spi.Plugin;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;

/**
 * Constructs the providers of a folder by the rules of {@link ServiceLoader}, which itself cannot
 * tell which jar failed, and would construct the host's providers again.
 */
final class PluginLayer {
  private final List<PluginJar> jars;
  private final ModuleLayer.Controller controller;

  PluginLayer(PluginFolder folder) {
    jars = folder.jars();
    controller = folder.defineLayer();
  }

  /** Returns a catalogue with this layer's providers of a service added. */
  <T extends Plugin> Plugins addTo(Plugins catalogue, Service<T> service) {
    Plugins extended = catalogue;
    for (T plugin : construct(service.type())) {
      extended = extended.with(service.type(), plugin);
    }
    return extended;
  }

  <T> List<T> construct(Class<T> service) {
    return jars.stream()
        .flatMap(
            jar -> providers(jar, service).stream().map(provider -> load(jar, provider, service)))
        .toList();
  }

  private static List<String> providers(PluginJar jar, Class<?> service) {
    return jar.descriptor().provides().stream()
        .filter(provides -> provides.service().equals(service.getName()))
        .flatMap(provides -> provides.providers().stream())
        .distinct()
        .toList();
  }

  private <T> T load(PluginJar jar, String provider, Class<T> service) {
    Object plugin;
    try {
      plugin = instantiate(controller.layer().findLoader(jar.moduleName()).loadClass(provider));
    } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
      throw jar.refusal(
          provider + " cannot be constructed",
          "Make it a public class with a public constructor without parameters",
          e);
    } catch (ReflectiveOperationException | LinkageError | AssertionError | SecurityException e) {
      throw explain(jar, provider, e);
    }
    if (!service.isInstance(plugin)) {
      throw jar.refusal(
          provider + " gives no " + service.getSimpleName(),
          "Declare it under the service that it implements",
          null);
    }
    return service.cast(plugin);
  }

  private Object instantiate(Class<?> provider) throws ReflectiveOperationException {
    if (controller.layer().equals(provider.getModule().getLayer())) {
      controller.addOpens(
          provider.getModule(), provider.getPackageName(), PluginLayer.class.getModule());
    }
    for (Method method : provider.getMethods()) {
      if (method.getName().equals("provider")
          && method.getParameterCount() == 0
          && Modifier.isStatic(method.getModifiers())) {
        return method.invoke(null);
      }
    }
    return provider.getConstructor().newInstance();
  }

  private static PluginException explain(PluginJar jar, String provider, Throwable failure) {
    Throwable reason = Objects.requireNonNullElse(failure.getCause(), failure);
    if (reason instanceof ClassNotFoundException || reason instanceof NoClassDefFoundError) {
      return jar.refusal(
          "%s needs the class %s"
              .formatted(provider, String.valueOf(reason.getMessage()).replace('/', '.')),
          "Put the jar that holds it in the same folder",
          failure);
    }
    return jar.refusal(
        provider + " failed with " + reason,
        "Report this to its authors, or remove the jar",
        failure);
  }
}
