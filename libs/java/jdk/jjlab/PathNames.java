package jjlab;

/** The spelling of paths, for File and Path. The separator is a slash on Windows too, where a drive can be a root. */
final class PathNames {
  /** Without doubled slashes, or one at the end. */
  static String clean(String path) {
    if (path.indexOf('\\') >= 0 && Disk.hasDrives()) path = path.replace("\\", "/");
    while (path.contains("//")) path = path.replace("//", "/");
    return path.endsWith("/") && path.length() > rootLength(path) ? path.substring(0, path.length() - 1) : path;
  }

  static int rootLength(String path) {
    return path.startsWith("/") ? 1 : path.startsWith(":/", 1) && Disk.hasDrives() ? 3 : 0;
  }

  static String join(String parent, String child) { return clean(parent + "/" + child); }
  static String absolute(String path) { return rootLength(path) > 0 ? path : join(Disk.folder(), path); }
  static String nameOf(String path) { return path.substring(path.lastIndexOf('/') + 1); }

  static String parentOf(String path) {
    int slash = path.lastIndexOf('/');
    int root = rootLength(path);
    return slash < 0 || path.length() == root ? null : path.substring(0, Math.max(slash, root));
  }

  /** Without `.`, and without `..` as far as there is a name before it. */
  static String normalise(String path) { return withoutDots(path, rootLength(path)); }

  static String withoutDots(String path, int root) {
    String done = "";
    for (int from = root, to; from < path.length(); from = to + 1) {
      to = (path + "/").indexOf('/', from);
      String name = path.substring(from, to);
      boolean canGoUp = !done.isEmpty() && !nameOf(done).equals("..");
      if (name.equals("..") && (canGoUp || root > 0)) done = done.substring(0, Math.max(done.lastIndexOf('/'), 0));
      else if (!name.equals(".")) done += done.isEmpty() ? name : "/" + name;
    }
    return path.substring(0, root) + done;
  }

  /** A name that is most likely free. */
  static String temporary(String prefix, String suffix) {
    return prefix + (long) (Math.random() * Long.MAX_VALUE) + suffix;
  }
}
