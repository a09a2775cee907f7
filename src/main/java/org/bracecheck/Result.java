package org.bracecheck;

import java.util.List;
import java.util.function.Supplier;
import org.bracecheck.assessment.Assessment;
import org.bracecheck.assessment.Basis;
import org.bracecheck.report.JsonReport;
import org.bracecheck.report.ReportFormat;
import org.jspecify.annotations.Nullable;

/** What a check found. {@link #json} has every figure. */
public final class Result {

  /** The outcome for the whole building. */
  public enum Verdict {
    PASS,
    /** No required rule fails, but at least one lacks an input. It is not a pass. */
    INCOMPLETE,
    FAIL
  }

  /** The outcome of one rule for one subject. */
  public enum Status {
    PASS,
    FAIL,
    /** An input is missing, and the message names it. */
    UNDETERMINED,
    NOT_APPLICABLE
  }

  private final Assessment assessment;
  private final Supplier<Assessment> advised;

  Result(Assessment assessment, Supplier<Assessment> advised) {
    this.assessment = assessment;
    this.advised = advised;
  }

  /** The building's name, or else its file's. */
  public String name() {
    return assessment.building().job().name();
  }

  public Verdict verdict() {
    return Verdict.valueOf(assessment.verdict().name());
  }

  /** Every finding, passes included. */
  public List<Finding> findings() {
    return assessment.findings().stream().map(Finding::new).toList();
  }

  /** Each default that stood in for a blank. */
  public List<String> assumptions() {
    return assessment.notes().assumptions();
  }

  /** What changes no finding but deserves a second look, such as a misspelt column. */
  public List<String> cautions() {
    return assessment.notes().cautions();
  }

  /** The result as {@code check --json} prints it. */
  public String json() {
    return JsonReport.of(assessment);
  }

  /** The HTML report, in UTF-8. */
  public byte[] html() {
    return ReportFormat.HTML.render(advised.get());
  }

  /** The Excel report. */
  public byte[] xlsx() {
    return ReportFormat.XLSX.render(advised.get());
  }

  /** The PDF report. */
  public byte[] pdf() {
    return ReportFormat.PDF.render(advised.get());
  }

  /** What one rule said of one subject. */
  public static final class Finding {
    private final org.bracecheck.assessment.Finding finding;

    private Finding(org.bracecheck.assessment.Finding finding) {
      this.finding = finding;
    }

    /** The rule's id, such as {@code NZS-TOTAL}. */
    public String rule() {
      return finding.rule().id();
    }

    /** Whether the rule counts towards the verdict, rather than being advisory. */
    public boolean required() {
      return finding.basis() == Basis.REQUIRED;
    }

    public Status status() {
      return Status.valueOf(finding.status().name());
    }

    /** Whether it is one of the reasons that the verdict is not a pass. */
    public boolean blocksAPass() {
      return finding.blocksAPass();
    }

    /** What it is about, such as {@code Ground, line A, wind}. */
    public String subject() {
      return finding.subject().label();
    }

    /** The cell to look at, such as {@code Walls!E5}. */
    public String source() {
      return finding.source();
    }

    /** Null where the rule compares no figures, or this one cannot be worked out. */
    public @Nullable Double value() {
      return finding.value();
    }

    /** Null where the rule compares no figures, or this one cannot be worked out. */
    public @Nullable Double limit() {
      return finding.limit();
    }

    /** Of the value and the limit; null where the rule compares no figures. */
    public @Nullable String unit() {
      return finding.unit();
    }

    /** For people to read. Its wording may change. */
    public String message() {
      return finding.message();
    }

    @Override
    public String toString() {
      return finding.toString();
    }
  }
}
