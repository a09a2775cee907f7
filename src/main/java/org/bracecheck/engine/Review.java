package org.bracecheck.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.bracecheck.assessment.Finding;
import org.bracecheck.assessment.Provenance;
import org.bracecheck.assessment.Schedule;
import org.bracecheck.calc.Working;
import org.bracecheck.exhibit.Section;
import org.bracecheck.model.Building;

/** One pack's turn at one building: it calculates facts, fires its rules, and leaves notes. */
public final class Review {
  private final Dossier dossier;
  private final LoadedPack pack;
  private final Judge judge;
  private final Limits limits;
  private boolean fired;

  Review(Dossier dossier, LoadedPack pack, Judge judge, Limits limits) {
    this.dossier = dossier;
    this.pack = pack;
    this.judge = judge;
    this.limits = limits.reportingTo(dossier.remarks.used::add);
  }

  public Building building() {
    return dossier.building;
  }

  /** The pack's limits. The report lists each one that is read. */
  public Limits limits() {
    return limits;
  }

  /** The figures of the standard's own pack, which runs before the others. */
  public Schedule schedule() {
    return dossier.schedule;
  }

  /** Sets the figures; that is the job of a standard's own pack. */
  public void schedule(Schedule schedule) {
    dossier.schedule = schedule;
  }

  /** The facts of one type that this pack or an earlier one has fired. */
  public <T> List<T> facts(Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Object fact : dossier.facts) {
      if (type.isInstance(fact)) {
        found.add(type.cast(fact));
      }
    }
    return found;
  }

  /** Runs the pack's rules on some facts. A pack may do so in stages, each with new facts. */
  public void fire(Collection<?> facts) {
    if (!facts.isEmpty()) {
      fired = true;
      dossier.facts.addAll(facts);
      pack.rules().fire(facts, judge, limits);
    }
  }

  /** What this pack's rules have found so far. */
  public List<Finding> findings() {
    return judge.findings();
  }

  /** Lists a default that stood in for a blank. Each {@code {}} takes the next operand. */
  public void assume(String text, Object... operands) {
    dossier.remarks.assumed.add(() -> Working.fill(text, operands));
  }

  /** Points out, beside the verdict, something that changes no finding. */
  public void caution(String text, Object... operands) {
    dossier.remarks.cautioned.add(() -> Working.fill(text, operands));
  }

  public void relyOn(Provenance value) {
    dossier.remarks.used.add(value);
  }

  public void show(Section section) {
    dossier.sections.add(section);
  }

  boolean fired() {
    return fired;
  }
}
