package org.creditkernel.internal;

import java.io.InvalidObjectException;
import java.util.function.Supplier;

/**
 * Reading a stream runs no constructor, except a record's. So each other serialisable class calls
 * {@link #checked} from its {@code readResolve}, and a damaged value never reaches a price.
 */
public final class Deserialised {
  private Deserialised() {}

  /** Returns a value that its ordinary factory has built again from the fields that were read. */
  public static <T> T checked(Class<T> type, Supplier<T> rebuild) throws InvalidObjectException {
    try {
      return rebuild.get();
    } catch (RuntimeException problem) {
      InvalidObjectException refusal = damaged(type, String.valueOf(problem.getMessage()));
      refusal.initCause(problem);
      throw refusal;
    }
  }

  /** Returns the same, for a value with derived fields, which must come out as they were read. */
  public static <T> T checked(Class<T> type, T read, Supplier<T> rebuild)
      throws InvalidObjectException {
    T rebuilt = checked(type, rebuild);
    if (!rebuilt.equals(read)) {
      throw damaged(type, "its fields do not agree with each other");
    }
    return rebuilt;
  }

  /** Returns the refusal of a value that its class could not have written. */
  public static InvalidObjectException damaged(Class<?> type, String why) {
    return new InvalidObjectException(
        "the stream's " + type.getSimpleName() + " is damaged: " + why);
  }
}
