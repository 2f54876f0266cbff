package java.util;

@Changes
public class Observable {
  private final List<Observer> observers = new ArrayList<Observer>();
  private boolean isChanged;

  public void addObserver(Observer observer) {
    if (!observers.contains(Objects.requireNonNull(observer))) observers.add(observer);
  }

  public void deleteObserver(Observer observer) { observers.remove(observer); }
  public void deleteObservers() { observers.clear(); }
  @Reads public int countObservers() { return observers.size(); }
  @Reads public boolean hasChanged() { return isChanged; }
  protected void setChanged() { isChanged = true; }
  protected void clearChanged() { isChanged = false; }
  public void notifyObservers() { notifyObservers(null); }

  /** The latest observer hears first. */
  public void notifyObservers(Object argument) {
    if (!isChanged) return;
    Object[] hearers = observers.toArray();
    clearChanged();
    for (int i = hearers.length - 1; i >= 0; i--) ((Observer) hearers[i]).update(this, argument);
  }
}
