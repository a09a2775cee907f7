package org.bracecheck.pack.partitions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Status;
import org.bracecheck.input.Tables;
import org.bracecheck.testing.Cases;
import org.bracecheck.testing.Draft;
import org.bracecheck.testing.ExampleWorkbook;
import org.junit.jupiter.api.Test;

/** The example is the single-storey case with drifts and partitions; -Dupdate rewrites it. */
class PartitionsExampleTest {
  private static final String TIMBER =
      "level: Ground, frame: timber, board_thickness: 13, joint: paper tape, returns: true, ";

  private static Draft source() {
    return Draft.of(Tables.read(Cases.FOLDER.resolve("single-storey")).toJson())
        .building("name: House with partitions")
        .level("Ground", "service_drift: 0.33, ultimate_drift: 1.5")
        .add("partitions", TIMBER + "partition: Hall, length: 2.4, screw_spacing: 300")
        .add(
            "partitions",
            TIMBER + "partition: Study, length: 3.6, screw_spacing: 300, side_gap: 10")
        .add(
            "partitions",
            "level: Ground, partition: Workshop, frame: steel, length: 3, board_thickness: 13,"
                + " screw_spacing: 300, joint: paper tape, joint_heights: '1.2',"
                + " screw_curve: '0.64, 204; 8, 510; 14, 408', stud_spacing: 600, stud_depth: 92,"
                + " stud_flange: 35, stud_lip: 6, stud_thickness: 0.85, steel_yield: 270");
  }

  @Test
  void theExampleIsCurrentAndShowsAGapAtWork() throws IOException {
    String json = ExampleWorkbook.assertHolds("partitions", source().tables()).toJson();

    assertThat(Draft.of(json).findings("PART-SERVICE-DRIFT"))
        .extracting(Finding::status)
        .containsExactly(Status.FAIL, Status.PASS, Status.FAIL);
  }
}
