import java.lang.ref.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Threads whose outcome does not rest on timing, and the order of large concurrent and weak maps. */
public class Threads {
  static final ThreadLocal<StringBuilder> OWN = ThreadLocal.withInitial(StringBuilder::new);
  static final InheritableThreadLocal<String> PASSED = new InheritableThreadLocal<>();

  public static void main(String[] args) throws Exception {
    threads();
    executors();
    futures();
    waits();
    maps();
  }

  static void say(Object... parts) { System.out.println(Arrays.toString(parts)); }

  static void threads() throws Exception {
    OWN.get().append("main");
    PASSED.set("from main");
    Thread thread = new Thread(() -> say(Thread.currentThread().getName(), OWN.get(), PASSED.get()));
    say(Thread.currentThread(), thread.getState(), thread.isAlive());
    thread.start();
    thread.join();
    say(thread.getState(), OWN.get(), thread);
    try {
      thread.start();
    } catch (IllegalThreadStateException again) {
      say(again);
    }
    Thread failing = new Thread(null, () -> say(1 / OWN.get().length()), "deep", 1 << 24);
    failing.setUncaughtExceptionHandler((failed, thrown) -> say(failed.getName(), thrown));
    failing.start();
    failing.join();
    Thread.currentThread().interrupt();
    try {
      Thread.sleep(1);
    } catch (InterruptedException interrupted) {
      say(interrupted, Thread.interrupted());
    }
    long before = System.nanoTime();
    TimeUnit.MILLISECONDS.sleep(300);
    say(System.nanoTime() - before >= 299_000_000);
    StackTraceElement[] frames = Thread.currentThread().getStackTrace();
    say(frames[0].getMethodName(), frames[1].getMethodName(), frames[2].getMethodName());
  }

  static void executors() throws Exception {
    ExecutorService single = Executors.newSingleThreadExecutor();
    say(single.submit(() -> Thread.currentThread().getName()).get(1, TimeUnit.SECONDS));
    List<String> order = new CopyOnWriteArrayList<>();
    single.submit(() -> {
      single.execute(() -> order.add("inner"));
      order.add("outer");
    }).get();
    Future<Integer> failed = single.submit(() -> Integer.parseInt("x"));
    try {
      failed.get();
    } catch (ExecutionException thrown) {
      say(thrown.getMessage(), failed.isDone(), failed.cancel(true), order);
    }
    single.shutdown();
    say(single.awaitTermination(5, TimeUnit.SECONDS), single.isTerminated());
    try {
      single.execute(() -> {});
    } catch (RejectedExecutionException rejected) {
      say("rejected");
    }
    ExecutorService pool = Executors.newFixedThreadPool(2);
    Callable<String> name = () -> Thread.currentThread().getName();
    for (Future<String> each : pool.invokeAll(List.of(name, name))) say(each.get());
    say(pool.shutdownNow());
  }

  static void futures() throws Exception {
    CompletableFuture<Integer> later = new CompletableFuture<>();
    CompletableFuture<Integer> sum = later.thenApply(n -> n * 2).thenCombine(CompletableFuture.supplyAsync(() -> 1), Integer::sum);
    say(sum.isDone(), sum.getNow(-1), later.complete(20), later.complete(0), sum.join());
    CompletableFuture<Integer> broken = later.thenCompose(n -> CompletableFuture.supplyAsync(() -> n / (n - 20)));
    say(broken.handle((n, thrown) -> thrown).get(), broken.exceptionally(thrown -> 7).get());
    try {
      CompletableFuture.allOf(sum, broken).get();
    } catch (ExecutionException thrown) {
      say(thrown.getCause());
    }
  }

  static void waits() throws Exception {
    BlockingQueue<String> queue = new ArrayBlockingQueue<>(1);
    CountDownLatch done = new CountDownLatch(1);
    ReentrantLock lock = new ReentrantLock();
    AtomicReference<Boolean> wasFree = new AtomicReference<>();
    lock.lock();
    new Thread(() -> {
      wasFree.set(lock.tryLock());
      queue.add("one");
      done.countDown();
    }).start();
    done.await();
    say(wasFree, queue.offer("two", 1, TimeUnit.MILLISECONDS), queue.take(), queue.poll(1, TimeUnit.MILLISECONDS), lock.getHoldCount());
    lock.unlock();
    ReferenceQueue<String> dead = new ReferenceQueue<>();
    Reference<String> weak = new WeakReference<>("kept", dead);
    say(weak.get(), dead.poll(), weak.enqueue(), dead.poll() == weak, weak.get());
  }

  static void maps() {
    Random random = new Random(1);
    for (int spacing : new int[] {1, 16, 64, 1024}) {
      Map<Integer, Integer> concurrent = new ConcurrentHashMap<>();
      Map<Integer, Integer> weak = new WeakHashMap<>();
      List<Integer> kept = new ArrayList<>();
      int hash = 0;
      for (int i = 0; i < 1500; i++) {
        Integer key = random.nextInt(300) * spacing;
        kept.add(key);
        for (Map<Integer, Integer> map : List.of(concurrent, weak)) {
          if (i % 5 == 0) map.remove(key);
          else if (i % 5 == 1) map.merge(key, 1, Integer::sum);
          else map.put(key, i);
          if (i % 20 == 0) hash = 31 * hash + new ArrayList<>(map.keySet()).hashCode();
        }
      }
      say(spacing, hash, kept.size());
    }
    Map<Integer, Integer> growing = new ConcurrentHashMap<>(Map.of(1, 1, 2, 2, 3, 3));
    for (int key : growing.keySet()) {
      for (int i = 1; key < 8 && i < 6; i++) growing.put(key + 13 * i, key);
      System.out.print(key + " ");
    }
    say(growing.size());
  }
}
