package org.bracecheck.advice;

import java.util.List;
import org.bracecheck.engine.Checker;
import org.bracecheck.model.Building;
import org.bracecheck.model.Code;
import org.bracecheck.model.Sheathing;
import org.bracecheck.pack.nzs3604.BracingSystem;
import org.bracecheck.pack.nzs3604.BracingSystems;

/** The systems that a drop-down list should offer. */
public final class SystemNames {
  private final BracingSystems shipped;

  public SystemNames(Checker checker) {
    shipped = new BracingSystems(checker.data(Code.NZS_3604.pack()));
  }

  public List<String> shipped(Code code) {
    return switch (code) {
      case NZS_3604 -> names(shipped);
      case CSA_O86 -> List.of();
    };
  }

  /** The shipped systems, and the building's own. */
  public List<String> openTo(Building building) {
    return switch (building.code()) {
      case NZS_3604 -> names(shipped.with(building.systems()));
      case CSA_O86 -> building.sheathings().stream().map(Sheathing::system).toList();
    };
  }

  private static List<String> names(BracingSystems systems) {
    return systems.all().stream().map(BracingSystem::name).toList();
  }
}
