package java.net;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Objects;

/** It can open a file or a resource, and never the network. */
@Reads
public final class URL implements java.io.Serializable {
  private String protocol;
  private String authority;
  private String path;
  private String query;
  private String ref;
  /** What the machine gave, if it stands for a resource. */
  private Object jj_resource;

  public URL(String spec) { this((URL) null, spec); }
  public URL(String protocol, String host, String file) { this(protocol, host, -1, file); }

  public URL(String protocol, String host, int port, String file) {
    if (port < -1) throw new MalformedURLException("Invalid port number :" + port);
    String[] parts = URI.split("a://b/" + file.toString());
    take(protocol, host == null || port < 0 ? host : host + ":" + port, parts[4].substring(1), parts[5], parts[6]);
  }

  public URL(URL context, String spec) {
    if (spec == null) throw new MalformedURLException("Cannot invoke \"String.length()\" because \"spec\" is null");
    String[] parts = URI.split(spec.trim());
    if (parts[1] != null && !isProtocol(parts[1])) {
      parts = URI.split("./" + spec.trim());
      parts[4] = parts[4].substring(2);
    }
    String own = parts[1];
    if (own == null && context == null) throw new MalformedURLException("no protocol: " + spec);
    if (context == null || own != null && !own.equalsIgnoreCase(context.protocol) || parts[3] != null) {
      take(own == null ? context.protocol : own, parts[3], parts[4], parts[5], parts[6]);
    } else if (parts[2].isEmpty()) {
      take(context.protocol, context.authority, context.path, context.query, parts[6] == null ? context.ref : parts[6]);
    } else {
      String folder = context.path.isEmpty() && context.authority != null ? "/" : context.path.substring(0, context.path.lastIndexOf('/') + 1);
      take(context.protocol, context.authority, parts[4].startsWith("/") ? parts[4] : URI.normal(folder + parts[4]), parts[5], parts[6]);
    }
  }

  static URL ofResource(Object resource) {
    String path = jjlab.Resources.pathOf(resource);
    URL url = new URL("file", "", URI.ofFile("file://", path, false).getRawPath());
    url.jj_resource = resource;
    return url;
  }

  public String getProtocol() { return protocol; }
  public String getAuthority() { return authority; }
  public String getUserInfo() { return authority == null || !authority.contains("@") ? null : authority.substring(0, authority.lastIndexOf('@')); }
  public String getHost() { return server(1); }
  public int getPort() { return server(2).isEmpty() ? -1 : Integer.parseInt(server(2)); }
  public int getDefaultPort() { return protocol.equals("http") ? 80 : protocol.equals("https") ? 443 : protocol.equals("ftp") ? 21 : -1; }
  public String getPath() { return path; }
  public String getQuery() { return query; }
  public String getFile() { return query == null ? path : path + "?" + query; }
  public String getRef() { return ref; }
  public String toExternalForm() { return URI.spell(protocol, "".equals(authority) ? null : authority, path, query, ref); }
  public String toString() { return toExternalForm(); }
  public URI toURI() { return new URI(toExternalForm()); }
  public boolean equals(Object other) { return other instanceof URL && toString().equals(other.toString()); }
  public int hashCode() { return protocol.hashCode() + getHost().hashCode() + (getPort() < 0 ? getDefaultPort() : getPort()) + getFile().hashCode() + Objects.hashCode(ref); }
  public URLConnection openConnection() { return new URLConnection(this); }
  @Varies public InputStream openStream() { return jj_resource != null ? jjlab.Resources.open(jj_resource) : new FileInputStream(localPath()); }

  String localPath() {
    if (protocol.equals("file") && (getHost().isEmpty() || getHost().equals("localhost"))) {
      String plain = Escapes.unescape(path, Charset.defaultCharset());
      return plain.startsWith(":/", 2) && jjlab.Disk.hasDrives() ? plain.substring(1) : plain;
    }
    jjlab.Operations.lack("the URL " + this);
    throw new IOException("jjlab opens only files and resources: " + this);
  }

  private void take(String protocol, String authority, String path, String query, String ref) {
    this.protocol = protocol.toLowerCase();
    if (!" file http https ftp jar mailto jrt jmod ".contains(" " + this.protocol + " ")) throw new MalformedURLException("unknown protocol: " + this.protocol);
    this.authority = authority;
    this.path = path;
    this.query = query;
    this.ref = this.protocol.equals("mailto") ? null : ref;
    try {
      getPort();
    } catch (NumberFormatException failure) {
      throw new MalformedURLException(failure.getMessage());
    }
  }

  private String server(int group) { return splitServer(authority == null ? "" : authority)[group]; }

  @Js("/^[a-z][a-z\\d+.-]*$/i.test($1)") private static native boolean isProtocol(String name);
  @Js("/^(?:.*@)?(\\[.*\\]|[^:]*):?(.*)$/s.exec($1).slice()") private static native String[] splitServer(String authority);
}
