package sixty.toolchain.compiler.back;

import static sixty.toolchain.compiler.back.Places.FRAME;
import static sixty.toolchain.compiler.back.Places.LOADING_X;
import static sixty.toolchain.compiler.back.Places.NONE;
import static sixty.toolchain.compiler.back.Places.SCRATCH;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import sixty.toolchain.compiler.ir.Node;

/** Brings many values to their places at once, as a call or a meeting of paths demands. */
final class Shuffle {
  private final Mover mover;
  private final SortedMap<Integer, Node> contents;
  private final SortedMap<Integer, Node> wanted;

  private Shuffle(Mover mover, Map<Integer, Node> contents, Map<Integer, Node> wanted) {
    this.mover = mover;
    this.contents = new TreeMap<>(contents);
    this.wanted = new TreeMap<>(wanted);
  }

  /** Any register that is not wanted may be changed. */
  static void move(Mover mover, Map<Integer, Node> contents, Map<Integer, Node> wanted) {
    new Shuffle(mover, contents, wanted).run();
  }

  private void run() {
    for (List<Integer> open = open(); !open.isEmpty(); open = open()) {
      // X1 to X5 come last, since until then they may be needed to reach memory.
      boolean others = open.stream().anyMatch(place -> !Places.in(place, LOADING_X));
      int first = open.get(0);
      int next = open.stream().filter(place -> !holdsLastCopy(place)).findFirst().orElse(first);
      if (others && Places.in(next, LOADING_X) && freeLoaders() <= 1 && !isFromRegister(next)) {
        next = first;
      }
      fill(next, Objects.requireNonNull(wanted.get(next)));
    }
  }

  private List<Integer> open() {
    return wanted.keySet().stream()
        .filter(place -> contents.get(place) != wanted.get(place))
        .sorted(
            Comparator.comparing((Integer at) -> Places.in(at, LOADING_X)).thenComparing(at -> -at))
        .toList();
  }

  private boolean isFromRegister(int place) {
    int source = source(Objects.requireNonNull(wanted.get(place)));
    return source != NONE && source < FRAME;
  }

  /** The best place to copy a value from: an X register before a B, and the frame last. */
  private int source(Node value) {
    return contents.entrySet().stream()
        .filter(entry -> entry.getValue() == value)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(NONE);
  }

  private boolean holdsLastCopy(int place) {
    Node value = contents.get(place);
    return value != null
        && !value.isFixed()
        && wanted.containsValue(value)
        && contents.values().stream().filter(other -> other == value).count() == 1;
  }

  private boolean isFree(int register) {
    Node value = contents.get(register);
    return value == null || (wanted.get(register) != value && !holdsLastCopy(register));
  }

  private int freeLoaders() {
    int count = 0;
    for (int register = 1; Places.in(register, LOADING_X); register++) {
      count += isFree(register) ? 1 : 0;
    }
    return count;
  }

  private void fill(int place, Node value) {
    if (holdsLastCopy(place)) {
      setAside(place);
    }
    contents.remove(place);
    int from = source(value);
    boolean inMemory = from >= FRAME || (from == NONE && Mover.isLiteral(value));
    if (inMemory && !Places.in(place, LOADING_X)) {
      int loader = freeLoader();
      fetch(value, loader);
      copy(loader, place);
    } else if (from == NONE && place >= FRAME) {
      vacateScratch();
      fetch(value, SCRATCH);
      copy(SCRATCH, place);
    } else {
      fetch(value, place);
    }
  }

  private void fetch(Node value, int to) {
    int from = source(value);
    if (from != NONE) {
      copy(from, to);
    } else if (value.isFixed()) {
      mover.set(value, to);
      contents.put(to, value);
    } else {
      throw new IllegalStateException("a live value is nowhere");
    }
  }

  /** One of X1 to X5 that may be changed. If it was wanted as it is, it is filled again later. */
  private int freeLoader() {
    int last = NONE;
    for (int register = 1; Places.in(register, LOADING_X); register++) {
      if (isFree(register)) {
        return register;
      }
      last = register;
    }
    if (holdsLastCopy(last)) {
      setAside(last);
    }
    return last;
  }

  /** Makes a second copy of what a place holds. */
  private void setAside(int place) {
    if (place >= FRAME) {
      int loader = freeLoader();
      copy(place, loader);
      copy(loader, mover.newFrameWord());
    } else if (place != SCRATCH && isFree(SCRATCH)) {
      copy(place, SCRATCH);
    } else {
      copy(place, mover.newFrameWord());
    }
  }

  private void vacateScratch() {
    if (holdsLastCopy(SCRATCH)) {
      setAside(SCRATCH);
    }
  }

  private void copy(int from, int to) {
    Node value = Objects.requireNonNull(contents.get(from));
    if (to >= FRAME && from != SCRATCH && from != Places.STORING_X) {
      vacateScratch();
      contents.put(SCRATCH, value);
    }
    mover.move(from, to);
    contents.put(to, value);
  }
}
