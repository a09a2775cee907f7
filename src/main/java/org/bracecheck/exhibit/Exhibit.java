package org.bracecheck.exhibit;

/** One thing to show. All of its text is plain text, never markup. */
public sealed interface Exhibit permits Paragraph, Steps, Table, LineChart, BarChart, Sketch {}
