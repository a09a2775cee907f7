package org.bracecheck.assessment;

import java.util.List;

/** What a reader must know to weigh a verdict. It is put into words only when asked for. */
public interface Notes {

  /** Each default that stood in for a blank. */
  List<String> assumptions();

  /** What changes no finding but deserves a second look, the reader's warnings included. */
  List<String> cautions();

  List<Provenance> reliedOn();

  List<String> notChecked();
}
