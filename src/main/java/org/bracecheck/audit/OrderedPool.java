package org.bracecheck.audit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Works on items in parallel, and hands over the results in the order of the items, on the thread
 * that submits them. That thread waits when it is too far ahead, which bounds the memory in use.
 */
final class OrderedPool<T, R> implements AutoCloseable {
  /** Items travel in batches, so that a thread is woken once for many. */
  static final int BATCH_BYTES = 256 << 10;

  private static final int BATCHES_PER_THREAD = 4;

  private final Function<T, R> work;
  private final Consumer<List<R>> results;
  private final ExecutorService workers;
  private final long maxPendingBytes;
  private final Queue<Batch<R>> pending = new ArrayDeque<>();
  private List<T> filling = new ArrayList<>();
  private long fillingBytes;
  private long pendingBytes;

  private record Batch<R>(CompletableFuture<List<R>> results, long bytes) {}

  OrderedPool(int threads, Function<T, R> work, Consumer<List<R>> results) {
    this.work = work;
    this.results = results;
    this.workers = Executors.newFixedThreadPool(threads);
    this.maxPendingBytes = (long) threads * BATCHES_PER_THREAD * BATCH_BYTES;
  }

  /** Adds an item of about the given size. */
  void submit(T item, int bytes) {
    filling.add(item);
    fillingBytes += bytes;
    if (fillingBytes >= BATCH_BYTES) {
      dispatch();
    }
  }

  /** Waits for the last results. */
  void finish() {
    dispatch();
    while (!pending.isEmpty()) {
      deliver();
    }
  }

  private void dispatch() {
    List<T> items = filling;
    Supplier<List<R>> task = () -> items.stream().map(work).toList();
    pending.add(new Batch<>(CompletableFuture.supplyAsync(task, workers), fillingBytes));
    pendingBytes += fillingBytes;
    filling = new ArrayList<>();
    fillingBytes = 0;
    while (pendingBytes > maxPendingBytes) {
      deliver();
    }
  }

  private void deliver() {
    Batch<R> batch = pending.remove();
    pendingBytes -= batch.bytes();
    results.accept(batch.results().join());
  }

  /** Drops the batches that have not started, and waits so that no worker outlives the pool. */
  @Override
  public void close() {
    pending.forEach(batch -> batch.results().cancel(false));
    workers.shutdown();
    try {
      workers.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
