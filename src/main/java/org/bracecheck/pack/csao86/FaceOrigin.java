package org.bracecheck.pack.csao86;

import java.util.Set;
import org.bracecheck.model.Origin;

/**
 * A face is described by two rows: its segment's in Walls, and its system's in Systems.
 *
 * @param column the column of Walls that names the face
 */
record FaceOrigin(Origin wall, String column, Origin system) implements Origin {
  private static final Set<String> OF_SYSTEM =
      Set.of("Blocked", "Panel width", "Panel length", "Edge distance");

  @Override
  public String row() {
    return wall.row();
  }

  @Override
  public String cell(String wanted) {
    return (OF_SYSTEM.contains(wanted) ? system : wall).cell(wanted);
  }
}
