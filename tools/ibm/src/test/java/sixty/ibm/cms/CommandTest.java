package sixty.ibm.cms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest extends CmsWorkspace {
  private static final String DELETION = "./ D 2000 4000";

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '"',
      textBlock =
          """
          (INC               ! 24 ! 001E NO FILENAME SPECIFIED
          Q                  ! 28 ! 002E FILE 'Q ASSEMBLE A1' NOT FOUND
          P ASSEMBLE A P FIX ! 28 ! 002E FILE 'P FIX A1' NOT FOUND
          P (CTL             ! 28 ! 002E FILE 'P CNTRL A1' NOT FOUND
          P (NOSEQ           ! 24 ! 003E INVALID OPTION 'NOSEQ'
          P ASSEMBLE A11     ! 24 ! 048E INVALID MODE 'A11'
          P (INC INC         ! 24 ! 065E 'INC' OPTION SPECIFIED TWICE
          P (DISK PRINT      ! 24 ! 066E 'DISK' AND 'PRINT' ARE CONFLICTING OPTIONS
          P (CTL NOINC       ! 24 ! 066E 'CTL' AND 'NOINC' ARE CONFLICTING OPTIONS
          P ASSEMBLE B       ! 36 ! 069E DISK "B" NOT ACCESSED
          P T A P U A MORE   ! 24 ! 070E INVALID PARAMETER 'MORE'
          P (STK             ! 24 ! 187E OPTION 'STK' INVALID WITHOUT 'CTL'
          """)
  void aWrongCommandWritesNothing(String line, int code, String message) {
    put("P.UPDATE", DELETION);
    update(line).is(code).says("DMSUPD" + message);
    assertEquals("P.ASSEMBLE P.UPDATE", names("."));
  }

  @Test
  void everyDefaultCanBeNamed() {
    apply(DELETION, "NOREP SEQ8 NOINC NOCTL NOSTK TERM DISK STOR)").is(0);
    assertEquals("$P.ASSEMBLE P.ASSEMBLE P.UPDATE P.UPDLOG", names("."));
  }

  @Test
  void theResultHasSevenCharactersOfTheNameAndReplacesAnOlderOne() {
    put("longname.copy", SOURCE);
    put("Fix.One", DELETION);
    put("$longnam.copy", "STALE");
    update("longname copy a1 fix one *").is(0);
    assertDeck("A|1000", "$longnam.copy");
  }

  @Test
  void repReplacesTheSourceOnlyAfterACleanRun() {
    apply(DELETION + ";STRAY", "REP")
        .is(12)
        .says("DMSUPD177I WARNING MESSAGES ISSUED (SEVERITY = 12). 'REP' OPTION IGNORED");
    assertDeck(SOURCE, "P.ASSEMBLE");
    assertDeck("A|1000", RESULT);
    apply(DELETION, "REP").is(0);
    assertDeck("A|1000", "P.ASSEMBLE");
    assertAbsent(RESULT);
  }

  @Test
  void notermLeavesWarningsToTheLogWhichPrintSendsToStandardOutput() {
    Outcome outcome = apply("./ X", "NOTERM PRINT").is(12).lists("DMSUPD207W");
    assertEquals("DMSUPD177I WARNING MESSAGES ISSUED (SEVERITY = 12).", outcome.err().strip());
    assertAbsent("P.UPDLOG");
  }

  @Test
  void aLeftoverWorkFileStopsTheCommand() {
    put("UPDATE.CMSUT1", "WORK");
    apply(DELETION, "").is(28).says("DMSUPD024E FILE 'UPDATE CMSUT1 A1' ALREADY EXISTS");
    assertAbsent(RESULT);
  }

  @Test
  void aLongLineIsNamedAndNeverCut() {
    apply("./ I 1000;" + "X".repeat(81), "")
        .is(32)
        .says("DMSUPD007E FILE 'P UPDATE A1' IS NOT FIXED, 80 CHAR. RECORDS")
        .says("P.UPDATE:2: the line has 81 columns");
    assertAbsent(RESULT);
  }

  @Test
  void twoSpellingsOfOneFileCannotBeRead() {
    put("p.update", DELETION);
    apply(DELETION, "")
        .is(100)
        .says("DMSUPD104S ERROR '3' READING FILE 'P UPDATE A1'")
        .says("differ only in case");
  }

  @Test
  void aResultThatCannotBeWrittenLeavesTheOldLog() {
    put(RESULT + "/in-the-way", "");
    put("P.UPDLOG", "OLD LOG");
    apply(DELETION, "").is(100).says("DMSUPD105S ERROR '3' WRITING FILE '$P ASSEMBLE A1'");
    assertDeck("OLD LOG", "P.UPDLOG");
    assertEquals("$P.ASSEMBLE P.ASSEMBLE P.UPDATE P.UPDLOG", names("."));
  }

  @Test
  void theLogCannotReplaceAnInput() {
    put("P.UPDLOG", DELETION);
    update("P ASSEMBLE A P UPDLOG").is(100).says("cannot replace this file");
    assertDeck(DELETION, "P.UPDLOG");
  }

  @Test
  void aNameIsNotAPath() {
    put("b/Q.ASSEMBLE", SOURCE);
    update("b/Q").is(28).says("as two words");
    update("P.ASSEMBLE").is(28).says("as two words");
  }

  @Test
  void outputsGoToTheDiskOfTheSourceOrItsParent() {
    put("b/Q.ASSEMBLE", SOURCE);
    put("Q.UPDATE", DELETION);
    modes.put("B", "b");
    update("Q ASSEMBLE B").is(0);
    assertEquals("$Q.ASSEMBLE Q.ASSEMBLE Q.UPDLOG", names("b"));
    modes.clear();
    modes.put("B/A", "b");
    update("Q").is(0);
    assertDeck("A|1000", "$Q.ASSEMBLE");
  }

  @Test
  void aReadOnlyDiskTakesNoOutput() {
    modes.put("A/A", ".");
    apply(DELETION, "").is(36).says("DMSUPD037E DISK 'A' IS READ/ONLY");
  }

  @Test
  void textAsWindowsSavesItGivesTheSameResult() {
    put("P.UPDATE", "\ufeff./ R 1000 4000 $\r\ncaf\u00e9  ".getBytes(UTF_8));
    update("P (INC").is(0);
    assertDeck("caf\u00e9|1100", RESULT);
  }

  @Test
  void anEbcdicSourceHasAnEbcdicResult() {
    Charset ebcdic = Charset.forName("IBM037");
    put("P.ASSEMBLE", text(SOURCE).replace("\n", "").getBytes(ebcdic));
    apply(DELETION, "").is(0);
    assertArrayEquals(card("A|1000").getBytes(ebcdic), bytes(RESULT));
  }
}
