package org.bracecheck.assessment;

/**
 * A rule's entry in the catalogue.
 *
 * @param clause the clause or section, with its document; empty where no source gives one
 * @param holds the condition for a pass, in a sentence or two
 * @param otherwise what to say when the rule found nothing to judge
 */
public record Rule(
    String id,
    String pack,
    String title,
    Basis basis,
    String clause,
    Standing standing,
    String holds,
    String otherwise) {}
