package org.bracecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.bracecheck.input.Tables;
import org.bracecheck.model.Building;
import org.bracecheck.report.JsonReport;
import org.junit.jupiter.api.Test;

/** Precompiling leans on Drools' internals, so its results are compared with the ordinary way's. */
class RulePrecompilerTest {

  @Test
  void precompiledRulesFindWhatRulesCompiledAtRunTimeFind() {
    Checker precompiled = new Checker(Options.DEFAULT);
    Checker compiledNow =
        new Checker(
            Options.DEFAULT,
            pack ->
                new RuleSet(
                    RuleCompiler.compileAndLoad(UserFolder.list(Path.of("rules", pack), ".drl"))));
    assertThat(UserFolder.list(Path.of("examples"), ".xlsx"))
        .allSatisfy(
            example -> {
              Building building = Tables.read(example).building();
              assertThat(JsonReport.of(precompiled.check(building)))
                  .isEqualTo(JsonReport.of(compiledNow.check(building)));
            });
  }
}
