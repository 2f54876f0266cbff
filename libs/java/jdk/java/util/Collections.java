package java.util;

@Reads
public final class Collections {
  public static final List EMPTY_LIST = new TinyList<Object>();
  public static final Set EMPTY_SET = new TinySet<Object>(EMPTY_LIST);
  public static final Map EMPTY_MAP = new TinyMap<Object, Object>(null);

  public static <T> List<T> emptyList() { return EMPTY_LIST; }
  public static <T> Set<T> emptySet() { return EMPTY_SET; }
  public static <K, V> Map<K, V> emptyMap() { return EMPTY_MAP; }
  public static <T> Iterator<T> emptyIterator() { return EMPTY_LIST.iterator(); }
  public static <T> List<T> singletonList(T element) { return new TinyList<T>(new Object[] {element}); }
  public static <T> Set<T> singleton(T element) { return new TinySet<T>(singletonList(element)); }

  public static <K, V> Map<K, V> singletonMap(K key, V value) {
    return new TinyMap<K, V>(new AbstractMap.SimpleImmutableEntry<K, V>(key, value));
  }

  public static <T> List<T> nCopies(int count, T element) {
    if (count < 0) throw new IllegalArgumentException("List length = " + count);
    jjlab.Operations.reserve(count);
    return new Copies<T>(count, element);
  }

  public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> source) {
    return source.getClass() == UnmodifiableCollection.class ? (Collection<T>) source : new UnmodifiableCollection<T>(source);
  }

  public static <T> List<T> unmodifiableList(List<? extends T> source) { return UnmodifiableList.<T>of(source); }
  public static <T> Set<T> unmodifiableSet(Set<? extends T> source) { return new UnmodifiableSet<T>(source); }

  public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> source) {
    return new UnmodifiableMap<K, V>((Map<K, V>) source);
  }

  public static <T> Set<T> newSetFromMap(Map<T, Boolean> map) { return new SetOfKeys<T>(map); }

  // There is only one thread.
  public static <T> Collection<T> synchronizedCollection(Collection<T> source) { return new WrappedCollection<T>(source); }
  public static <T> List<T> synchronizedList(List<T> source) { return Objects.requireNonNull(source); }
  public static <T> Set<T> synchronizedSet(Set<T> source) { return Objects.requireNonNull(source); }
  public static <K, V> Map<K, V> synchronizedMap(Map<K, V> source) { return Objects.requireNonNull(source); }

  public static <T> Enumeration<T> enumeration(Collection<T> elements) { return enumerate(elements.iterator()); }

  static <T> Enumeration<T> enumerate(Iterator<T> each) {
    return new Enumeration<T>() {
      public boolean hasMoreElements() { return each.hasNext(); }
      public T nextElement() { return each.next(); }
    };
  }

  @Changes("$1") public static <T> ArrayList<T> list(Enumeration<T> elements) {
    ArrayList<T> list = new ArrayList<T>();
    while (elements.hasMoreElements()) list.add(elements.nextElement());
    return list;
  }

  @Changes("$1") public static <T> boolean addAll(Collection<? super T> target, T... elements) {
    boolean changed = false;
    for (T element : elements) {
      if (target.add(element)) changed = true;
    }
    return changed;
  }

  @Changes("$1") public static <T extends Comparable<? super T>> void sort(List<T> list) { list.sort(null); }
  @Changes("$1") public static <T> void sort(List<T> list, Comparator<? super T> order) { list.sort(order); }
  public static <T> Comparator<T> reverseOrder() { return (Comparator<T>) ReverseOrder.OF_NATURAL; }
  public static <T> Comparator<T> reverseOrder(Comparator<T> order) { return ReverseOrder.of(order); }

  public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
    return binarySearch((List<T>) list, key, null);
  }

  public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> order) {
    return Arrays.search(0, list.size(), index -> Arrays.compareBy(order, list.get(index), key));
  }

  public static <T extends Comparable<? super T>> T min(Collection<? extends T> elements) {
    return min(elements, null);
  }

  public static <T extends Comparable<? super T>> T max(Collection<? extends T> elements) {
    return max(elements, null);
  }

  public static <T> T max(Collection<? extends T> elements, Comparator<? super T> order) {
    return Collections.<T>min(elements, (a, b) -> -Integer.signum(Arrays.compareBy(order, a, b)));
  }

  public static <T> T min(Collection<? extends T> elements, Comparator<? super T> order) {
    Iterator<? extends T> each = elements.iterator();
    T least = each.next();
    while (each.hasNext()) {
      T element = each.next();
      if (Arrays.compareBy(order, element, least) < 0) least = element;
    }
    return least;
  }

  @Changes("$1") public static void swap(List<?> list, int i, int j) {
    List<Object> elements = (List<Object>) list;
    elements.set(i, elements.set(j, elements.get(i)));
  }

  @Changes("$1") public static void reverse(List<?> list) {
    for (int i = 0, j = list.size() - 1; i < j; i++, j--) swap(list, i, j);
  }

  @Changes("$1") public static void rotate(List<?> list, int distance) {
    Object[] old = new Object[list.size()];
    if (old.length == 0 || distance % old.length == 0) return;
    for (int i = 0; i < old.length; i++) old[i] = list.get(i);
    for (int i = 0; i < old.length; i++) ((List<Object>) list).set((i + Math.floorMod(distance, old.length)) % old.length, old[i]);
  }

  @Changes("$1") public static void shuffle(List<?> list) { shuffle(list, new Random()); }

  @Changes("$1 $2") public static void shuffle(List<?> list, Random random) {
    List<?> shuffled = list instanceof RandomAccess || list.size() < 5 ? list : new ArrayList<Object>(list);
    for (int i = list.size() - 1; i > 0; i--) swap(shuffled, i, random.nextInt(i + 1));
    if (shuffled == list) return;
    ListIterator<Object> each = ((List<Object>) list).listIterator();
    for (Object element : shuffled) {
      each.next();
      each.set(element);
    }
  }

  @Changes("$1") public static <T> void fill(List<? super T> list, T element) {
    for (int i = 0; i < list.size(); i++) list.set(i, element);
  }

  @Changes("$1") public static <T> void copy(List<? super T> target, List<? extends T> source) {
    if (source.size() > target.size()) throw new IndexOutOfBoundsException("Source does not fit in dest");
    for (int i = 0; i < source.size(); i++) target.set(i, source.get(i));
  }

  public static int frequency(Collection<?> elements, Object wanted) {
    int count = 0;
    for (Object element : elements) {
      if (Objects.equals(wanted, element)) count++;
    }
    return count;
  }

  /** A set is asked rather than walked, and otherwise the larger one is. */
  public static boolean disjoint(Collection<?> a, Collection<?> b) {
    boolean isNoSet = !(a instanceof Set) && !(b instanceof Set);
    if (isNoSet && a.isEmpty() | b.isEmpty()) return true;
    boolean asksFirst = a instanceof Set || isNoSet && a.size() > b.size();
    for (Object element : asksFirst ? b : a) {
      if ((asksFirst ? a : b).contains(element)) return false;
    }
    return true;
  }

  public static <T> Enumeration<T> emptyEnumeration() {
    return new Enumeration<T>() {
      public boolean hasMoreElements() { return false; }
      public T nextElement() { throw new NoSuchElementException(); }
      public Iterator<T> asIterator() { return Collections.<T>emptyIterator(); }
    };
  }
  public static <T> ListIterator<T> emptyListIterator() { return EMPTY_LIST.listIterator(); }
  public static <T> SortedSet<T> emptySortedSet() { return new UnmodifiableSortedSet<T>(new TreeSet<T>()); }
  public static <K, V> SortedMap<K, V> emptySortedMap() { return new UnmodifiableSortedMap<K, V>(new TreeMap<K, V>()); }
  public static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T> source) { return new UnmodifiableSortedSet<T>(source); }
  public static <T> SortedSet<T> synchronizedSortedSet(SortedSet<T> source) { return Objects.requireNonNull(source); }
  public static <K, V> SortedMap<K, V> synchronizedSortedMap(SortedMap<K, V> source) { return Objects.requireNonNull(source); }

  public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, ? extends V> source) {
    return new UnmodifiableSortedMap<K, V>((SortedMap<K, V>) source);
  }

  public static <T> Queue<T> asLifoQueue(Deque<T> deque) { return new LifoQueue<T>(deque); }
  public static int indexOfSubList(List<?> list, List<?> part) { return findSubList(list, part, 0, 1); }
  public static int lastIndexOfSubList(List<?> list, List<?> part) { return findSubList(list, part, list.size() - part.size(), -1); }

  @Changes("$1") public static <T> boolean replaceAll(List<T> list, T old, T replacement) {
    boolean changed = false;
    for (int i = 0; i < list.size(); i++) {
      if (!Objects.equals(old, list.get(i))) continue;
      list.set(i, replacement);
      changed = true;
    }
    return changed;
  }

  private static int findSubList(List<?> list, List<?> part, int start, int step) {
    for (int last = list.size() - part.size(); start >= 0 && start <= last; start += step) {
      int matched = 0;
      while (matched < part.size() && Objects.equals(part.get(matched), list.get(start + matched))) matched++;
      if (matched == part.size()) return start;
    }
    return -1;
  }
}
