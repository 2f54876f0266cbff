package jjlab;

/** The system properties and the environment, as the machine gives them. Keys and values come by turns. */
@PerRun
final class Surroundings {
  private static String[] properties;

  static String[] properties() {
    if (properties == null) properties = askForProperties();
    return properties;
  }

  /** `subject` is what is lacking if the machine shows no environment. */
  static String[] environment(String subject) {
    if (!hasEnvironment()) Operations.lack(subject);
    return askForEnvironment();
  }

  static String find(String[] pairs, String key) {
    for (int i = 0; i < pairs.length; i += 2) if (pairs[i].equals(key)) return pairs[i + 1];
    return null;
  }

  @Js("$.systemProperties(jj_host.machine.properties())") private static native String[] askForProperties();
  @Js("jj_host.machine.environment !== undefined") private static native boolean hasEnvironment();
  @Js("Object.entries(jj_host.machine.environment ?? {}).flat()") private static native String[] askForEnvironment();
}
