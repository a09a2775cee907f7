package org.bracecheck.input.format;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bracecheck.input.sheet.InputLimits;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.io.Stax2ByteArraySource;

/** Walks an XML part by local names, so that strict and transitional OOXML read alike. */
final class Xml implements AutoCloseable {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_RUN = 4 * InputLimits.MEGABYTE;
  private static final XMLInputFactory FACTORY = new InputFactoryImpl();

  static {
    FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    FACTORY.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    FACTORY.setProperty(XMLInputFactory2.P_PRESERVE_LOCATION, false);
  }

  private final XMLStreamReader reader;
  private int depth;

  Xml(byte[] content) throws XMLStreamException {
    checkRuns(content);
    reader = FACTORY.createXMLStreamReader(new Stax2ByteArraySource(content, 0, content.length));
  }

  /** The parser holds a tag or a text whole, so one that is huge is refused beforehand. */
  private static void checkRuns(byte[] content) {
    for (int start = 0; start + MAX_RUN < content.length; start += MAX_RUN) {
      int at = start;
      while (at < start + MAX_RUN && content[at] != '<') {
        at++;
      }
      if (at == start + MAX_RUN) {
        throw InputLimits.beyond(
            "a cell of more than " + InputLimits.CELL_CHARACTERS + " characters");
      }
    }
  }

  /** Moves to the next start tag of the document. */
  boolean next() throws XMLStreamException {
    while (reader.hasNext()) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next start tag inside the element at a depth, or else to that element's end. */
  boolean nextWithin(int parent) throws XMLStreamException {
    while (depth >= parent) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  String name() {
    return reader.getLocalName();
  }

  /** An attribute in any namespace; empty if it is absent. */
  String attribute(String name) {
    for (int i = reader.getAttributeCount() - 1; i >= 0; i--) {
      if (reader.getAttributeLocalName(i).equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return "";
  }

  int integer(String name, int absent) {
    String value = attribute(name);
    return value.isEmpty() ? absent : Integer.parseInt(value);
  }

  boolean flag(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }

  /** The text of this element and those in it, with a space for each one that is empty. */
  String text() throws XMLStreamException {
    String first = "";
    StringBuilder all = null;
    int own = depth;
    boolean justOpened = false;
    while (depth >= own) {
      int event = advance();
      String piece =
          event == XMLStreamConstants.END_ELEMENT && justOpened ? " " : characters(event);
      justOpened = event == XMLStreamConstants.START_ELEMENT;
      if (first.isEmpty()) {
        first = piece;
      } else if (!piece.isEmpty()) {
        all = (all == null ? new StringBuilder(first) : all).append(piece);
        checkLength(all.length());
      }
    }
    return all == null ? first : all.toString();
  }

  private String characters(int event) {
    return event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA
        ? reader.getText()
        : "";
  }

  static void checkLength(int characters) {
    if (characters > InputLimits.CELL_CHARACTERS) {
      throw InputLimits.beyond(
          "a cell of more than " + InputLimits.CELL_CHARACTERS + " characters");
    }
  }

  void skip() throws XMLStreamException {
    int own = depth;
    while (depth >= own) {
      advance();
    }
  }

  private int advance() throws XMLStreamException {
    int event = reader.next();
    if (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH) {
      throw InputLimits.beyond("XML nested more than " + MAX_DEPTH + " deep");
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }

  @Override
  public void close() throws XMLStreamException {
    reader.close();
  }
}
