package org.creditkernel.cli.text;

/** A bare number that is too large for a decimal, which casts doubt on the rest of its column. */
public final class UnitInDoubtException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  UnitInDoubtException(String message) {
    super(message);
  }
}
