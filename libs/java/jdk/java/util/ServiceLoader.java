package java.util;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import jjlab.Mirror;

/** Knows the providers of the project's own META-INF/services. Each is made when an iterator first comes to it. */
public final class ServiceLoader<S> implements Iterable<S> {
  private final Class<S> service;
  private final List<S> providers = new ArrayList<>();
  private List<String> names;

  private ServiceLoader(Class<S> service) { this.service = Objects.requireNonNull(service); }

  @Reflects("service constructor run") public static <S> ServiceLoader<S> load(Class<S> service) { return new ServiceLoader<>(service); }
  @Reflects("service constructor run") public static <S> ServiceLoader<S> load(Class<S> service, ClassLoader loader) { return new ServiceLoader<>(service); }

  public Iterator<S> iterator() {
    return new Iterator<S>() {
      private int at;

      public boolean hasNext() { return at < names().size(); }

      public S next() {
        if (!hasNext()) throw new NoSuchElementException();
        if (at == providers.size()) providers.add(make(names.remove(at), at));
        return providers.get(at++);
      }
    };
  }

  public Optional<S> findFirst() { return names().isEmpty() ? Optional.<S>empty() : Optional.of(iterator().next()); }

  public void reload() {
    names = null;
    providers.clear();
  }

  public String toString() { return "java.util.ServiceLoader[" + service.getName() + "]"; }

  private List<String> names() {
    if (names != null) return names;
    names = new ArrayList<>();
    try (InputStream file = ClassLoader.getSystemResourceAsStream("META-INF/services/" + service.getName())) {
      String text = file == null ? "" : new String(file.readAllBytes(), StandardCharsets.UTF_8);
      for (String line : text.split("[\r\n]")) {
        String name = line.replaceFirst("#.*", "").trim();
        if (!name.isEmpty() && !names.contains(name)) names.add(name);
      }
    } catch (IOException cause) {
      throw failure("Error accessing configuration file", cause);
    }
    return names;
  }

  /** A provider that fails stays out of the names, so that the next call goes on with the one after it. */
  private S make(String name, int at) {
    try {
      Class<?> type = Mirror.classNamed(name, false);
      if (!service.isAssignableFrom(type)) throw failure(name + " not a subtype", null);
      S provider = service.cast(Mirror.constructor(type, null, false).create(null, type));
      names.add(at, name);
      return provider;
    } catch (ClassNotFoundException cause) {
      throw failure("Provider " + name + " not found", null);
    } catch (NoSuchMethodException cause) {
      throw failure(name + " Unable to get public no-arg constructor", cause);
    } catch (ReflectiveOperationException cause) {
      throw failure("Provider " + name + " could not be instantiated", cause instanceof InvocationTargetException ? cause.getCause() : cause);
    }
  }

  private ServiceConfigurationError failure(String message, Throwable cause) {
    return new ServiceConfigurationError(service.getName() + ": " + message, cause);
  }
}
