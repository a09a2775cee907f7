package org.bracecheck.audit;

import java.util.function.LongSupplier;

/** Is told how an audit is getting on. */
public interface Progress {
  /** Shows nothing, and so spares the audit a search of the inputs to count them. */
  Progress NONE =
      new Progress() {
        @Override
        public void start(LongSupplier total) {}

        @Override
        public void advance(int inputs) {}

        @Override
        public void finish() {}
      };

  void start(LongSupplier total);

  void advance(int inputs);

  /** Called when the last input is done, or the audit has stopped. */
  void finish();
}
