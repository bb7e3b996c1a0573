package sixty.toolchain.compiler;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static sixty.toolchain.compiler.Port.number;
import static sixty.toolchain.compiler.Port.put;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that come close to what the compiler may conclude from seeing all of a program. */
class WholeProgramTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "madeOnce",
        "madeTwice",
        "madeOnceAndInALoop",
        "madeByAMethodCalledTwice",
        "madeEarlyAndLate",
        "negativeAfterManySteps",
        "nullUntilSet",
        "twoClassesMadeOnce"
      })
  void agreesWithTheJvm(String method) {
    Bench.assertSameOnBoth(Programs.class, method, 1964);
  }

  @Test
  void anObjectMadeOnceNeedsNoAllocation() {
    assertFalse(allocates("madeOnce"));
    assertTrue(allocates("madeOnceAndInALoop"));
  }

  private static boolean allocates(String method) {
    return Compiler.compile("TEST", Programs.class, method)
        .routines()
        .containsValue("Services.newObject");
  }

  interface Source {
    int next();
  }

  static final class Counter implements Source {
    private final int step;
    private final int[] seen = new int[4];
    private int count;
    private Counter other;

    Counter(int step) {
      this.step = step;
    }

    @Override
    public int next() {
      count += step;
      return seen[count & 3]++ + (count >> 1) + (other == null ? 0 : other.count);
    }
  }

  static final class Halver implements Source {
    private int value = number();

    @Override
    public int next() {
      value >>= 1;
      return value;
    }
  }

  static final class Early {
    static final Counter COUNTER = new Counter(-3);
  }

  static final class Programs {
    private static int a;
    private static int b;
    private static int c;
    private static int d;
    private static int e;
    private static int f;

    static void drain(Source source) {
      for (int n = 0; n < 9; n++) {
        put(source.next());
      }
    }

    static Counter made() {
      return new Counter(5);
    }

    static void madeOnce() {
      drain(new Counter(3));
    }

    static void madeTwice() {
      Counter first = new Counter(3);
      Counter second = new Counter(-5);
      drain(first);
      drain(second);
      drain(first);
    }

    static void madeOnceAndInALoop() {
      Counter first = new Counter(1);
      for (int n = 0; n < 3; n++) {
        drain(new Counter(1));
        drain(first);
      }
    }

    static void madeByAMethodCalledTwice() {
      Counter first = made();
      drain(first);
      drain(made());
      put(first.count);
    }

    static void madeEarlyAndLate() {
      drain(new Counter(3));
      drain(Early.COUNTER);
    }

    static void negativeAfterManySteps() {
      for (int n = 0; n < 12; n++) {
        put(f >> 1);
        put(f & 0xFF);
        f = e;
        e = d;
        d = c;
        c = b;
        b = a;
        a -= 7;
      }
    }

    static void nullUntilSet() {
      Counter only = new Counter(2);
      drain(only);
      only.other = only;
      drain(only);
    }

    static void twoClassesMadeOnce() {
      Source counter = new Counter(7);
      Source halver = new Halver();
      put(counter.next());
      put(halver.next());
      for (int n = 0; n < 6; n++) {
        drain(number() < 0 ? counter : halver);
      }
    }
  }
}
