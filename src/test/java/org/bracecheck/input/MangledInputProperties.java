package org.bracecheck.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.bracecheck.input.problem.InvalidInputException;

class MangledInputProperties {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String BLOCKS = Tables.read(Inputs.CASES.resolve("three-blocks")).toJson();
  private static final byte[] WORKBOOK = new Saved().xlsx(book -> {});

  @Provide
  Arbitrary<String> mangled() {
    return Arbitraries.oneOf(
        Arbitraries.strings().ofMaxLength(12),
        Arbitraries.strings().withChars("0123456789.,- e'm%()").ofMaxLength(8),
        Arbitraries.of(
            "",
            "-",
            "Total",
            "Level",
            "Line",
            "Length (",
            "1e999",
            "#REF!",
            "deck",
            "Note:",
            "%",
            "m",
            "Value",
            "Code"));
  }

  @Property(tries = 600, seed = "3604")
  void aMangledValueGivesABuildingOrAnAddressedProblem(
      @ForAll @IntRange(max = 9999) int which,
      @ForAll("mangled") String text,
      @ForAll boolean inKey)
      throws IOException {
    JsonNode root = JSON.readTree(BLOCKS);
    List<JsonNode> rows = new ArrayList<>(List.of(root.get("building")));
    List.of("levels", "lines", "walls").forEach(table -> root.get(table).forEach(rows::add));
    ObjectNode row = (ObjectNode) rows.get(which % 2 == 0 ? which / 2 % 7 : which % rows.size());
    String key =
        row.properties().stream().skip(which / 14 % row.size()).findFirst().orElseThrow().getKey();
    if (inKey) {
      row.set(text, row.remove(key));
    } else {
      row.put(key, text);
    }

    assertResultOrAddressedProblems(JSON.writeValueAsBytes(root));
  }

  @Property(tries = 600, seed = "3604")
  void aMangledCellGivesABuildingOrAnAddressedProblem(
      @ForAll @IntRange(max = 9999) int which, @ForAll("mangled") String text) {
    String escaped = text.chars().mapToObj("_x%04X_"::formatted).collect(Collectors.joining());
    int[] untilMangled = {which % 33};
    Pattern cell = Pattern.compile("<c (r=\"\\w+\")[^>]*>.*?</c>");

    assertResultOrAddressedProblems(
        Saved.rewritten(
            WORKBOOK,
            xml ->
                cell.matcher(xml)
                    .replaceAll(
                        match ->
                            untilMangled[0]-- == 0
                                ? "<c $1 t=\"str\"><v>" + escaped + "</v></c>"
                                : "$0")));
  }

  @Property(tries = 300, seed = "3604")
  void aFlippedBitNeverChangesAValue(@ForAll @IntRange(max = 99_999) int bit) {
    byte[] flipped = WORKBOOK.clone();
    flipped[bit / 8 % flipped.length] ^= (byte) (1 << (bit % 8));
    try {
      assertThat(Tables.read("a", flipped).values()).isEqualTo(Tables.read("a", WORKBOOK).values());
    } catch (InvalidInputException e) {
      assertThat(e.problems()).hasSize(1);
    }
  }

  private static void assertResultOrAddressedProblems(byte[] content) {
    try {
      assertThat(Tables.read("a", content).building().levels()).isNotEmpty();
    } catch (InvalidInputException e) {
      assertThat(e.problems()).allSatisfy(problem -> assertThat(problem.address()).isNotEmpty());
    }
  }
}
