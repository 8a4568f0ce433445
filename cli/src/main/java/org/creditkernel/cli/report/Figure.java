package org.creditkernel.cli.report;

/** A picture that a {@link Page} can hold. */
public interface Figure {
  /** Returns an SVG element that needs no style sheet, and so can also be a file of its own. */
  String toSvg();
}
