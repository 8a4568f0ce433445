package org.creditkernel.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.creditkernel.simd.Backend;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command behind {@code benchmarks/side-by-side}, which starts it in the project's root. */
@Command(
    name = "benchmarks/side-by-side",
    mixinStandardHelpOptions = true,
    description = {
      "Times the kernel beside its peers on the same inputs, and prints the ratios.",
      "Exits 1 if answers disagree, or if a row is clearly behind the ratio that benchmarks/ratios.csv holds for this width of vector."
    },
    footer = "%nExample:%n  benchmarks/side-by-side --only 'expm|growth' --jvm=-XX:UseAVX=2")
public final class SideBySide implements Callable<Integer> {
  /** A row is behind only if it is so this many times running, since one timing may be noise. */
  private static final int TRIES = 3;

  @Option(
      names = "--only",
      description = "A regular expression for the keys of the rows, or growth, latency or cold.")
  private Pattern only = Pattern.compile("");

  @Option(
      names = "--jvm",
      description =
          "An option for the timed JVMs. Such a run is not compared with the tracked ratios.")
  private List<String> jvmOptions = new ArrayList<>();

  @Option(
      names = "--tables",
      description =
          "A folder with bond.csv, small.csv, medium.csv and large.csv: points a,b,z to time M on.")
  private @Nullable Path tables;

  @Option(
      names = "--record",
      description = "Keep these ratios as the tracked ones, and redraw their chart.")
  private boolean keep;

  private SideBySide() {}

  /** Runs the command. */
  public static void main(String[] arguments) {
    System.exit(new CommandLine(new SideBySide()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Jmh jmh = new Jmh(jvmOptions);
    if (tables != null) {
      System.setProperty(KummerPoints.TABLES, tables.toString());
      jmh = jmh.with("-D" + KummerPoints.TABLES + "=" + tables);
    }
    if (keep && !(jvmOptions.isEmpty() && tables == null)) {
      System.err.println("--record keeps plain runs only: leave out --jvm and --tables.");
      return 2;
    }
    String options = jvmOptions.isEmpty() ? Backend.name() : String.join(" ", jvmOptions);
    System.out.println("JDK " + Runtime.version() + ", " + options);
    TrackedRatios tracked = new TrackedRatios(Path.of("benchmarks", "ratios.csv"), Backend.name());
    boolean sound = true;
    Markdown.header(
        "Key", "Work", "Ours, ns", "Bytes", "Peer", "Its ns", "Ratio", "Goal", "Agree", "");
    for (Comparison row : Comparison.ALL) {
      if (wanted(row.key())) {
        sound &= compare(row, jmh, tracked);
      }
    }
    if (keep) {
      tracked.save();
      SpeedChart.draw(tracked, Path.of("docs", "performance.svg"));
    }
    if (wanted("growth")) {
      Scaling.growth(jmh);
    }
    if (wanted("latency")) {
      Scaling.latency(jmh);
    }
    if (wanted("cold")) {
      Scaling.coldStart(jmh);
    }
    return sound ? 0 : 1;
  }

  private boolean wanted(String key) {
    return only.matcher(key).find();
  }

  private boolean compare(Comparison row, Jmh jmh, TrackedRatios tracked) {
    Peer peer = row.peer();
    Goal goal = row.goal();
    Drivers drivers = new Drivers(Path.of("benchmarks", "target", "peers"));
    Timing ours;
    Timing theirs;
    double ratio;
    boolean behind;
    int tries = 0;
    do {
      ours = jmh.time(row.workload(), 1);
      theirs = peer.timer().time(row.workload(), jmh, drivers);
      ratio = goal.ratio(ours, theirs);
      behind = !keep && jvmOptions.isEmpty() && goal.hasFallenBehind(ratio, tracked.get(row.key()));
    } while (behind && ++tries < TRIES);
    double agreement =
        Double.isNaN(peer.tolerance()) ? Double.NaN : ours.agreement(theirs, peer.tolerance());
    boolean disagree = agreement < peer.share();
    Markdown.row(
        row.key(),
        row.work(),
        Markdown.number(ours.nanoseconds),
        Markdown.number(Math.rint(ours.bytes)),
        peer.name(),
        Markdown.number(theirs.nanoseconds),
        goal.describe(ratio),
        Markdown.number(goal.bound()),
        Double.isNaN(agreement) ? "" : Markdown.number(100 * agreement) + "%",
        (disagree ? "ANSWERS DISAGREE " : "")
            + (behind ? "BEHIND " + Markdown.number(tracked.get(row.key())) + " " : "")
            + (goal.isMissedBy(ratio) ? "short of the goal" : ""));
    tracked.put(row.key(), ratio);
    return !disagree && !behind;
  }
}
