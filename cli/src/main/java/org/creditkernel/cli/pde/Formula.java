package org.creditkernel.cli.pde;

import java.util.Collection;
import java.util.EmptyStackException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.function.Functions;
import net.objecthunter.exp4j.operator.Operator;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Words;

/** Arithmetic that a user wrote, in some variables and named constants. Not thread-safe. */
public final class Formula {
  /** The functions that a formula may call; log is natural. */
  private static final List<String> FUNCTIONS =
      List.of("abs", "cos", "exp", "floor", "log", "max", "min", "sin", "sqrt", "tanh");

  private static final int MAX_LENGTH = 1000;

  /** A name, unless it is the exponent of a number. */
  private static final Pattern NAME = Pattern.compile("(?<![\\w.])[A-Za-z_]\\w*");

  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");

  private final Expression expression;
  private final List<String> variables;
  private final Set<String> used;

  /** Reads a formula, and refuses an unknown name or bad syntax as a fault of the cell. */
  public Formula(Cell cell, Map<String, Double> constants, String... variables) {
    this.variables = List.of(variables);
    String text = plain(cell);
    if (text.length() > MAX_LENGTH) {
      throw cell.error("is longer than the limit of " + MAX_LENGTH + " characters");
    }
    List<String> known =
        Stream.of(this.variables, constants.keySet(), FUNCTIONS)
            .flatMap(Collection::stream)
            .toList();
    for (Matcher name = NAME.matcher(text); name.find(); ) {
      if (!known.contains(name.group())) {
        throw cell.error(
            "has the unknown name "
                + Words.quote(name.group())
                + "; "
                + Words.suggest(name.group(), known));
      }
    }
    expression = parse(cell, text, constants);
    used = expression.getVariableNames();
  }

  /** A lone number follows its file's conventions. Pasting brings other spaces and minus signs. */
  private static String plain(Cell cell) {
    // In a formula, brackets do not mean an accountant's minus.
    return cell.isNumber() && cell.text().matches("[^(]*[^-)]")
        ? Double.toString(cell.number())
        : cell.text().replaceAll("\\h", " ").replaceAll("[–−]", "-");
  }

  private Expression parse(Cell cell, String text, Map<String, Double> constants) {
    String remedy = "is not a formula; " + remedy(text);
    try {
      Expression parsed =
          new ExpressionBuilder(text)
              .variables(constants.keySet())
              .variables(Set.copyOf(variables))
              .functions(function("max", Math::max), function("min", Math::min))
              .operator(
                  comparison("<", (a, b) -> a < b ? 1 : 0),
                  comparison("<=", (a, b) -> a <= b ? 1 : 0),
                  comparison(">", (a, b) -> a > b ? 1 : 0),
                  comparison(">=", (a, b) -> a >= b ? 1 : 0))
              .implicitMultiplication(false)
              .build()
              .setVariables(constants);
      if (parsed.validate(false).isValid() && !text.contains("%")) {
        return parsed;
      }
    } catch (IllegalArgumentException | EmptyStackException | IndexOutOfBoundsException e) {
      throw cell.error(remedy);
    }
    throw cell.error(remedy);
  }

  private static String remedy(String text) {
    if (DECIMAL_COMMA.matcher(text).find() || text.contains(";")) {
      return "write decimals with a point and separate arguments with a comma,"
          + " as in max(x - 0.03, 0), and check its brackets";
    }
    if (text.contains("%")) {
      return "write a percentage as a decimal, such as 0.05";
    }
    return "check its brackets, and write powers with ^ and products with *";
  }

  private static Function function(String name, DoubleBinaryOperator body) {
    return new Function(name, 2) {
      @Override
      public double apply(double... args) {
        return body.applyAsDouble(args[0], args[1]);
      }
    };
  }

  private static Operator comparison(String symbol, DoubleBinaryOperator body) {
    return new Operator(symbol, 2, true, Operator.PRECEDENCE_ADDITION - 1) {
      @Override
      public double apply(double... args) {
        return Double.isNaN(args[0]) || Double.isNaN(args[1])
            ? Double.NaN
            : body.applyAsDouble(args[0], args[1]);
      }
    };
  }

  /** Returns whether a name is that of a function, offered here or only known to the parser. */
  static boolean isFunction(String name) {
    return FUNCTIONS.contains(name) || Functions.getBuiltinFunction(name) != null;
  }

  private boolean uses(String variable) {
    return used.contains(variable);
  }

  /** Returns the value for the variables in their order, or NaN after a division by zero. */
  public double at(double... values) {
    for (int i = 0; i < values.length; i++) {
      if (uses(variables.get(i))) {
        expression.setVariable(variables.get(i), values[i]);
      }
    }
    try {
      return expression.evaluate();
    } catch (ArithmeticException divisionByZero) {
      return Double.NaN;
    }
  }
}
