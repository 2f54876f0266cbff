package java.net;

import java.nio.charset.Charset;
import java.util.Objects;
import jjlab.PathNames;

@Reads
public final class URI implements Comparable<URI>, java.io.Serializable {
  private final String text;
  private final String scheme;
  /** All between the scheme and the fragment. */
  private final String specific;
  private final String fragment;
  private String authority;
  /** Null if it is opaque, as `mailto:a@b` is. */
  private String path;
  private String query;

  public URI(String text) {
    this.text = text;
    String[] parts = split(text.toString());
    scheme = parts[1];
    specific = parts[2];
    fragment = parts[6];
    int at = scheme == null ? 0 : scheme.length() + 1;
    if (scheme != null) checkScheme();
    if (scheme != null && specific.isEmpty()) throw new URISyntaxException(text, "Expected scheme-specific part", at);
    if (scheme != null && !specific.startsWith("/")) {
      check(specific, at, Escapes.OF_QUERIES, "opaque part");
    } else {
      if (parts[3] != null) at = check(parts[3], at + 2, Escapes.OF_QUERIES, "authority");
      if ("".equals(parts[3]) && at == text.length()) throw new URISyntaxException(text, "Expected authority", at);
      authority = "".equals(parts[3]) ? null : parts[3];
      at = check(path = parts[4], at, Escapes.OF_PATHS, "path");
      if ((query = parts[5]) != null) check(query, at + 1, Escapes.OF_QUERIES, "query");
    }
    if (fragment != null) check(fragment, text.length() - fragment.length(), Escapes.OF_QUERIES, "fragment");
  }

  public URI(String scheme, String specific, String fragment) {
    this(spell(scheme, null, quote(specific, Escapes.OF_QUERIES), null, quote(fragment, Escapes.OF_QUERIES)));
  }

  public URI(String scheme, String host, String path, String fragment) { this(scheme, host, path, null, fragment); }

  public URI(String scheme, String authority, String path, String query, String fragment) {
    this(spell(scheme, authority, quote(path, Escapes.OF_PATHS), quote(query, Escapes.OF_QUERIES), quote(fragment, Escapes.OF_QUERIES)));
    if (scheme != null && path != null && !path.isEmpty() && !path.startsWith("/")) throw new URISyntaxException(text, "Relative path in absolute URI");
  }

  public static URI create(String text) {
    try {
      return new URI(text);
    } catch (URISyntaxException failure) {
      throw new IllegalArgumentException(failure.getMessage(), failure);
    }
  }

  /** File keeps letters beyond ASCII and starts with `file:`. Path escapes them and starts with `file://`. */
  static URI ofFile(String start, String path, boolean isFolder) {
    String whole = (path.startsWith("/") ? "" : "/") + path + (isFolder && !path.endsWith("/") ? "/" : "");
    return create(start + Escapes.escape(whole, Escapes.OF_PATHS, !start.endsWith("/"), Charset.defaultCharset()));
  }

  public String getScheme() { return scheme; }
  public boolean isAbsolute() { return scheme != null; }
  public boolean isOpaque() { return path == null; }
  public String getRawSchemeSpecificPart() { return specific; }
  public String getRawAuthority() { return authority; }
  public String getRawUserInfo() { return server(1); }
  public String getRawPath() { return path; }
  public String getRawQuery() { return query; }
  public String getRawFragment() { return fragment; }
  public String getSchemeSpecificPart() { return decoded(specific); }
  public String getAuthority() { return decoded(authority); }
  public String getUserInfo() { return decoded(server(1)); }
  public String getHost() { return server(2); }
  public int getPort() { return server(3) == null ? -1 : Integer.parseInt(server(3)); }
  public String getPath() { return decoded(path); }
  public String getQuery() { return decoded(query); }
  public String getFragment() { return decoded(fragment); }
  public String toString() { return text; }
  public String toASCIIString() { return Escapes.escape(text, Escapes.OF_QUERIES + "%#", false, Charset.defaultCharset()); }
  public URI resolve(String other) { return resolve(create(other)); }
  public boolean equals(Object other) { return other instanceof URI && compareTo((URI) other) == 0; }

  public int compareTo(URI other) {
    int order = compare(lower(scheme), lower(other.scheme));
    if (order == 0) order = Boolean.compare(isOpaque(), other.isOpaque());
    if (order == 0 && isOpaque()) order = compare(specific, other.specific);
    boolean haveHosts = getHost() != null && other.getHost() != null;
    if (order == 0) order = haveHosts ? compare(server(1), other.server(1)) : compare(authority, other.authority);
    if (order == 0 && haveHosts) order = compare(lower(getHost()), lower(other.getHost()));
    if (order == 0 && haveHosts) order = getPort() - other.getPort();
    if (order == 0) order = compare(path, other.path);
    if (order == 0) order = compare(query, other.query);
    return order == 0 ? compare(fragment, other.fragment) : order;
  }

  public int hashCode() {
    int hash = mix(scheme == null ? 0 : scheme.toLowerCase().hashCode(), fragment);
    if (isOpaque()) return mix(hash, specific);
    hash = mix(mix(hash, path), query);
    if (getHost() == null) return mix(hash, authority);
    hash = mix(hash, server(1));
    for (char c : getHost().toLowerCase().toCharArray()) hash = 31 * hash + c;
    return hash + 1949 * getPort();
  }

  public URL toURL() {
    if (scheme == null) throw new IllegalArgumentException("URI is not absolute");
    return new URL(text);
  }

  public URI normalize() {
    return isOpaque() || normal(path).equals(path) ? this : create(spell(scheme, authority, normal(path), query, fragment));
  }

  public URI resolve(URI other) {
    if (other.scheme != null || isOpaque()) return other;
    if (other.specific.isEmpty() && other.fragment != null) return create(spell(scheme, authority, path, query, other.fragment));
    if (other.authority != null) return create(spell(scheme, other.authority, other.path, other.query, other.fragment));
    String joined = other.path.startsWith("/") ? other.path : normal(path.substring(0, path.lastIndexOf('/') + 1) + other.path);
    return create(spell(scheme, authority, joined, other.query, other.fragment));
  }

  public URI relativize(URI other) {
    if (other.isOpaque() || isOpaque() || !Objects.equals(authority, other.authority)) return other;
    if (scheme == null ? other.scheme != null : !scheme.equalsIgnoreCase(other.scheme)) return other;
    String from = normal(path);
    String to = normal(other.path);
    if (!from.equals(to) && !from.endsWith("/")) from += "/";
    return to.startsWith(from) ? create(spell(null, null, to.substring(from.length()), other.query, other.fragment)) : other;
  }

  String pathOfFile() {
    String fault = scheme == null ? "is not absolute" : isOpaque() ? "is not hierarchical" : !scheme.equalsIgnoreCase("file") ? "scheme is not \"file\""
        : authority != null ? "has an authority component" : fragment != null ? "has a fragment component" : query != null ? "has a query component" : null;
    if (fault != null) throw new IllegalArgumentException("URI " + fault);
    return path.startsWith(":/", 2) && jjlab.Disk.hasDrives() ? getPath().substring(1) : getPath();
  }

  /** Unlike a file's, it keeps a slash at its end, and a `..` that climbs past the root. */
  static String normal(String path) {
    String root = path.startsWith("/") ? "/" : "";
    String rest = withoutEmptyNames(path);
    String done = PathNames.withoutDots(rest, 0);
    boolean isFolder = path.endsWith("/") || PathNames.nameOf(path).equals(".") || PathNames.nameOf(path).equals("..") && !PathNames.nameOf(done).equals("..");
    boolean looksLikeScheme = root.isEmpty() && (done + "/").substring(0, (done + "/").indexOf('/')).contains(":");
    return root + (looksLikeScheme ? "./" : "") + done + (isFolder && !done.isEmpty() ? "/" : "");
  }

  static String spell(String scheme, String authority, String path, String query, String fragment) {
    return (scheme == null ? "" : scheme + ":") + (authority == null ? "" : "//" + authority) + (path == null ? "" : path)
        + (query == null ? "" : "?" + query) + (fragment == null ? "" : "#" + fragment);
  }

  private static int mix(int hash, String part) { return part == null ? hash : hash * 127 + part.hashCode(); }
  private static String decoded(String part) { return Escapes.unescape(part, Charset.defaultCharset()); }
  private static String quote(String part, String marks) { return part == null ? null : Escapes.escape(part, marks, true, Charset.defaultCharset()); }
  private String server(int group) { return authority == null ? null : splitServer(authority)[group]; }
  private static String lower(String part) { return part == null ? null : part.toLowerCase(); }
  private static int compare(String one, String other) { return one == null || other == null ? Boolean.compare(one != null, other != null) : one.compareTo(other); }

  private void checkScheme() {
    if (scheme.isEmpty()) throw new URISyntaxException(text, "Expected scheme name", 0);
    for (int i = 0; i < scheme.length(); i++) {
      if (!Escapes.isPlain(scheme.charAt(i), "+-.") || i == 0 && !Character.isLetter(scheme.charAt(0))) throw new URISyntaxException(text, "Illegal character in scheme name", i);
    }
  }

  /** Gives the end of the part. */
  private int check(String part, int start, String marks, String name) {
    for (int i = 0; i < part.length(); i++) {
      char c = part.charAt(i);
      if (c == '%' && !Escapes.isEscapeAt(part, i)) throw new URISyntaxException(text, "Malformed escape pair", start + i);
      if (c == '%' || Escapes.isPlain(c, marks) || Escapes.isOther(c)) continue;
      throw new URISyntaxException(text, "Illegal character in " + name, name.equals("authority") ? start : start + i);
    }
    return start + part.length();
  }

  /** From index 1 on: the scheme, all up to the fragment, the authority, the path, the query and the fragment. */
  @Js("Array.from(/^(?:([^:\\/?#]*):)?((?:\\/\\/([^\\/?#]*))?([^?#]*)(?:\\?([^#]*))?)(?:#(.*))?$/s.exec($1), (jj_it) => jj_it ?? null)")
  static native String[] split(String text);

  /** From index 1 on: the user, the host and the port. All are null if it names no server. */
  @Js("Array.from(/^(?:([^@]*)@)?([a-z\\d](?:[a-z\\d.-]*[a-z\\d.])?|\\[[\\da-f:.]+\\])(?::(\\d{1,9})?)?$/i.exec($1) ?? Array(4), (jj_it) => jj_it ?? null)")
  private static native String[] splitServer(String authority);

  @Js("$1.split('/').filter(Boolean).join('/')") private static native String withoutEmptyNames(String path);
}
