package org.bracecheck.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class OrderedPoolTest {
  private final List<Integer> results = new ArrayList<>();

  @Test
  void resultsKeepTheirOrderWhenALaterItemFinishesFirst() {
    CountDownLatch secondDone = new CountDownLatch(1);
    Function<Integer, Integer> work =
        item -> {
          if (item == 1) {
            secondDone.countDown();
          }
          try {
            return secondDone.await(30, TimeUnit.SECONDS) ? item : -1;
          } catch (InterruptedException e) {
            throw new IllegalStateException(e);
          }
        };
    try (var pool = new OrderedPool<>(2, work, results::addAll)) {
      pool.submit(0, OrderedPool.BATCH_BYTES);
      pool.submit(1, 1);
      pool.finish();
    }
    assertThat(results).containsExactly(0, 1);
  }

  @Test
  void theSubmitterIsNeverFarAhead() {
    try (var pool = new OrderedPool<Integer, Integer>(2, item -> item, results::addAll)) {
      for (int item = 0; item < 100; item++) {
        pool.submit(item, OrderedPool.BATCH_BYTES);
        assertThat(item - results.size()).isLessThan(10);
      }
    }
  }
}
