package java.util;

@Reads
public interface Observer {
  void update(Observable observed, Object argument);
}
