package sixty.ibm.maintain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The commands that read tape 2. */
class RetrievalTest extends Job {
  @BeforeEach
  void mountAsTwo() {
    put("two", TAPE);
  }

  /** The pages of the printout, with runs of blanks and dots made one blank. */
  private List<String> pages(String commands) {
    return Stream.of(run(commands).is(0).out().split("\f", -1))
        .map(page -> page.strip().replaceAll("[ .]+", " ").replaceAll("\n ?", ";"))
        .toList();
  }

  @Test
  void printNumbersEachFileFromOneThousand() {
    assertEquals(
        List.of("1000 THREE;2000 D;3000 $$END;1000 ONE;2000 A;3000 $$END"),
        pages("$$PRINT;THREE;$$PRINT;ONE"));
    assertWritten(TAPE);
  }

  @Test
  void listStartsEachFileOnAPage() {
    assertEquals(1, pages("$$PRINT;ALL").size());
    List<String> pages = pages("$$LIST;$$PRINT;ALL");
    assertEquals(3, pages.size());
    assertEquals("1000 TWO 1973;2000 B;3000 C;4000 $$END", pages.get(1));
  }

  @Test
  void listMayHaveAnEndRecordOfItsOwn() {
    put("two", "SUBS;END;SUB2;END;$$END;NEXT");
    assertEquals(
        List.of("1000 SUBS;2000 END", "3000 SUB2;4000 END", "5000 $$END"),
        pages("$$OPT;$$LIST;END;$$PRINT;SUBS;$$END"));
  }

  @Test
  void directoryListsTheNameRecords() {
    assertEquals(List.of("ONE;TWO 1973;THREE"), pages("$$DIRECTORY"));
    assertEquals(List.of("ONE;C"), pages("$$OPT;$$DIR;B"));
    assertEquals(List.of("ONE;C"), pages("$$OPT;$$DIR;ALL;B"));
  }

  @Test
  void theIndexOfPublishGivesThePageOfEachFile() {
    put("two", "ZED" + ";X".repeat(70) + ";$$END;9;$$END;ABLE;$$END");
    List<String> pages = pages("$$PUBLISH");
    assertEquals(5, pages.size());
    assertTrue(pages.get(1).startsWith("ZED PAGE 2;"), pages.get(1));
    assertEquals("ABLE PAGE 4;;1000 ABLE;2000 $$END", pages.get(3));
    assertEquals("INDEX PAGE 5;;ABLE 4;ZED 1;9 3", pages.get(4));
  }

  @Test
  void eachUnitGetsItsOwn() {
    units.putAll(Map.of(7, "punch", 51, "printer", 52, "terminal"));
    assertEquals("", run("$$FETCH;ONE;$$BRING;TWO;$$PUNCH;ALL;$$DIR").is(0).out());
    assertDeck(ONE + ";B;C", "terminal");
    assertDeck("A;B;C;D", "punch");
    assertDeck("ONE;TWO     1973;THREE", "printer");
  }

  @Test
  void unitsThatAreNotGivenShareStandardOutputInOrder() {
    assertEquals(List.of("A;ONE;TWO 1973;THREE;D"), pages("$$BRING;ONE;$$DIR;$$PUNCH;THREE"));
  }

  @Test
  void changeRestoresJobControl() {
    put("two", "JCL;))JOB (1);)*;) X;$$END");
    assertEquals(
        "))JOB (1)\n)*\n) X\n//JOB (1)\n/*\n) X\n", run("$$BRING;JCL;$$CHANGE;$$BRING;JCL").out());
  }

  @Test
  void aMissingFileIsAWarning() {
    assertEquals("", run("$$FETCH;NONE").is(4).says("'NONE' is not on tape 2").out());
  }

  @Test
  void readingStopsAtATapeMark() {
    units.put(2, "two.aws");
    assertEquals(List.of("A"), pages("$$NEW;A;$$END;$$EOF;$$NEW;B;$$END;$$DIR"));
  }
}
