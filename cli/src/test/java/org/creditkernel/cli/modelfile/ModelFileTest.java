package org.creditkernel.cli.modelfile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.creditkernel.cli.Run;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
  private static final FactorModel EVERY_KEY =
      FactorModel.builder()
          .name("Every key of format 1")
          .factor(
              Factor.cir("x")
                  .kappa(0.13)
                  .theta(23.77)
                  .sigma(1.3)
                  .value(18)
                  .lambda(-0.01)
                  .lambda0(0.2))
          .factor(Factor.vasicek("v").kappa(0.5).theta(0.01).sigma(0.005).value(0.002))
          .factor(Factor.quadratic("y").kappa(0.3).theta(0.02).sigma(0.1).value(0.2))
          .factor(Factor.quadratic("z").kappa(0.2).theta(0.01).sigma(0.05).value(-0.1))
          .rate("1/x", 1)
          .rate("v", 1)
          .rate("y^2", 0.5)
          .rate("constant", -0.01)
          .hazard("x", 0.0001)
          .hazard("z^2", 1)
          .correlation("y", "z", -0.5)
          .build();

  private static Path formatOne() throws URISyntaxException {
    return Path.of(ModelFileTest.class.getResource("format-1.json").toURI());
  }

  /** Users keep their model files, so that file is never to be edited. */
  @Test
  void aFileOfFormatOneKeepsItsMeaning() throws URISyntaxException {
    assertEquals(EVERY_KEY, ModelFile.read(new Inputs(), formatOne()).model());
  }

  @Test
  void aWrittenModelReadsBack(@TempDir Path folder) throws IOException {
    FactorModel model =
        EVERY_KEY.toBuilder().name("\"é\" \\ <b>").rate("constant", 0.1 + 0.2).build();
    Path file = Files.writeString(folder.resolve("model.json"), ModelFile.toJson(model).toText());
    ModelFile read = ModelFile.read(new Inputs(), file);
    assertEquals(model, read.factorModel());
    assertEquals(1, read.json().get("format").number());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"hazard\"|\"hazzard\"|did you mean \"hazard\"",
        "\"kappa\": 0.13|\"kapa\": 0.13|factors.x.kapa",
        "\"kappa\": 0.13,||needs \"kappa\"",
        "\"kappa\": 0.13|\"kappa\": 0.13, \"Kappa\": 1|repeats",
        "\"kappa\": 0.13|\"kappa\": NaN|factors.x.kappa",
        "\"sigma\": 1.3|\"sigma\": -1.3|sigma (the volatility) of factor x",
        "\"sigma\": 1.3|\"sigma\": 3|cannot reach zero",
        "\"cir\"|\"cri\"|did you mean \"cir\"",
        "\"z^2\"|\"z\"|unknown term \"z\"",
        "\"v\": 1|\"-v\": 1|unknown term \"-v\"",
        "-0.5]|-1.5]|correlation of y and z",
        "-0.5]|-0.5], [\"z\", \"y\", 0.1]|a second time",
        "\"format\": 1|\"format\": 2, \"new\": 1|reads format 1",
        "\"format\": 1,|\"format\": 1|not valid JSON"
      })
  void aFaultIsNamed(String good, String bad, String message)
      throws IOException, URISyntaxException {
    String text = Files.readString(formatOne()).replace(good, bad == null ? "" : bad);
    Run.withInput(text, "price", "-", "unread.csv").refused("standard input", message);
  }

  @Test
  void jsonPastTheLimitsIsRefused() {
    Run.withInput("[".repeat(100_000), "price", "-", "unread.csv").refused("32 levels");
    Run.withInput("[" + "0,".repeat(250_000) + "0]", "price", "-", "unread.csv")
        .refused("250000 values");
  }
}
