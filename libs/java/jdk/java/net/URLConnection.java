package java.net;

import java.io.File;
import java.io.InputStream;

@Reads
public class URLConnection {
  private final URL url;
  private boolean usesCaches = true;

  URLConnection(URL url) { this.url = url; }

  public URL getURL() { return url; }
  public boolean getUseCaches() { return usesCaches; }
  @Changes public void setUseCaches(boolean usesCaches) { this.usesCaches = usesCaches; }
  @Varies public void connect() { url.openStream().close(); }
  @Varies public InputStream getInputStream() { return url.openStream(); }
  @Varies public long getLastModified() { return new File(url.localPath()).lastModified() / 1000 * 1000; }
  @Varies public long getContentLengthLong() { return new File(url.localPath()).length(); }
  @Varies public int getContentLength() { return (int) getContentLengthLong(); }
}
