package org.bracecheck.cli;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.List;
import org.bracecheck.assessment.Rule;
import org.bracecheck.engine.Checker;
import org.bracecheck.engine.Options;
import org.bracecheck.model.Names;
import org.bracecheck.model.UnusableInputException;
import org.bracecheck.report.text.RuleText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@AutoService(Subcommand.class)
@Command(name = "rules", description = "List the rules, or explain one.")
public final class RulesCommand implements Subcommand {
  @Spec CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "ID", description = "The rule to explain.")
  @Nullable String id;

  @Option(names = "--rules", paramLabel = "DIR", description = "Include these DRL files' rules.")
  @Nullable Path rulesFolder;

  @Override
  public Integer call() {
    List<Rule> rules =
        new Checker(new Options(false, false, null, rulesFolder))
            .catalogues().stream().flatMap(catalogue -> catalogue.rules().stream()).toList();
    String text = id == null ? RuleText.list(rules) : RuleText.explain(find(id, rules));
    spec.commandLine().getOut().print(text);
    return ExitStatus.OK;
  }

  private static Rule find(String id, List<Rule> rules) {
    for (Rule rule : rules) {
      if (Names.key(rule.id()).equals(Names.key(id))) {
        return rule;
      }
    }
    List<String> nearest = Names.nearest(id, rules.stream().map(Rule::id).toList());
    throw new UnusableInputException(
        "There is no rule " + id + ". The nearest are " + String.join(", ", nearest) + ".");
  }
}
