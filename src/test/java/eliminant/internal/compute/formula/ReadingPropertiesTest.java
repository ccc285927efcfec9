package eliminant.internal.compute.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.algebra.Polynomials;
import eliminant.algebra.Quotient;
import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.display.tex.ValueTex;
import eliminant.internal.compute.export.Peers;
import eliminant.internal.compute.formula.RandomFormulas.Both;
import eliminant.internal.compute.model.ValueOps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadingPropertiesTest {
  private static final String ORACLE =
      """
      import sys
      from sympy import S, Symbol, cancel, symbols
      x, y, b, c = symbols("x y b c")
      a = lambda i: Symbol(f"a{i}")
      for line in open(sys.argv[1]):
          print(all(cancel(eval(line, dict(globals(), n=n))) == 0 for n in (5, 6)))
      """;

  @Test
  void aValueThatWeTypesetReadsBackEqual() {
    for (int seed = 0; seed < 150; seed++) {
      Polynomials random = new Polynomials(seed);
      Quotient value = random.inX(random.below(4));
      String tex = ValueTex.inFull(ValueOps.of(value));
      assertEquals(Scripts.valueOf(value.toString()), Scripts.valueOf(Formulas.read(tex)), tex);
    }
  }

  @Test
  void aSlipPassesOnlyIfSymPyFindsTheFormulaStillTrue(@TempDir Path folder)
      throws IOException, InterruptedException {
    Random random = new Random(1879);
    List<Both> passed = new ArrayList<>();
    int caught = 0;
    for (int round = 0; round < 120; round++) {
      long seed = random.nextLong();
      RandomFormulas whole = new RandomFormulas(seed, -1);
      Both right = whole.equation();
      assertEquals(List.of(), Formulas.check(right.tex(), "n in 5..6").faults(), right.tex());
      passed.add(right);
      for (int slips = 0; slips < 5; slips++) {
        Both wrong = new RandomFormulas(seed, random.nextInt(whole.tokens())).equation();
        if (Formulas.check(wrong.tex(), "n in 5..6").failed()) {
          caught++;
        } else {
          passed.add(wrong);
        }
      }
    }
    assertTrue(caught > 500, caught + " slips were caught");
    Path lines = Files.write(folder.resolve("lines"), passed.stream().map(Both::python).toList());
    Peers.Printed verdicts =
        Peers.python(Files.writeString(folder.resolve("oracle.py"), ORACLE), lines);
    assertEquals(0, verdicts.status(), verdicts.text());
    List<String> said = verdicts.text().lines().toList();
    for (int i = 0; i < passed.size(); i++) {
      assertEquals("True", said.get(i), passed.get(i).tex());
    }
  }
}
