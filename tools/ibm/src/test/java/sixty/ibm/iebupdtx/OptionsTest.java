package sixty.ibm.iebupdtx;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Appendix I, less the options of libraries, levels and exits. */
class OptionsTest extends JobStep {
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          INCR=5             ! ./ C M;./ R 20,40;X;Y              ! A|10;X|20;Y|25
          INCR=5             ! ./ PARM NOINCR;./ A M,NEW1=3;X;Y   ! X|3;Y|4
          listdel, incr=1k   ! ./ A M,NEW1=3;X;Y                  ! X|3;Y|1003
          NAMES              ! ./ADD C M;./STEP2 D 10,20;./ D 40  ! C|30
          INSERT             ! ./ C M;./ R 20,40;X|5;Y|JUNK       ! A|10;X|20;Y|21
          INDD=SYSLIB        ! ./ C L,NEWNAME=M;./ D 200          ! P|100;R|300
          LIBDD=SYSUT1       ! ./ A M;./ COPY M,,20;./ MACRO M    ! B|20;A|10;B|20;C|30;D|40
          IMPLSEQ            ! ./ C M;./ D 1;./ I 2;X;Y|4         ! B|20;X;C|30;Y|40
          IMPLSEQ            ! ./ C M,INCR=5;./ D 2,3             ! A|5;D|10
          """)
  void optionsChangeTheResult(String parm, String deck, String result) {
    run(parm, deck).is(0);
    assertDeck(result, "new/M");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          LISTDEL ! ./ C M;./ D 20            ! B|20
          LISTDEL ! ./ C M;./ F 20 /B/X/      ! B|20
          LISTRN  ! ./ C M,INCR=1             ! B|2
          LISTALL ! ./ C M                    ! B|20
          LISTALL ! ./ A M;./ MACRO L         ! Q|200
          """)
  void optionsAddToTheListing(String parm, String deck, String listed) {
    run(deck).is(0).omits(card(listed));
    run(parm, deck).is(0).lists(card(listed));
    run(parm + ",NOLISTING", deck).is(0).omits(card(listed)).omits("./");
  }

  @Test
  void theListingShowsStatementsNewCardsAndTheOutcome() {
    run("./ C M,LIST=ALL;X|25")
        .lists("      ./ C M,LIST=ALL\n      " + card("A|10"))
        .lists("<01>  " + card("X|25") + "  INSERTED\n")
        .lists("M ADDED TO new/, 5 CARD(S)\nHIGHEST RETURN CODE 0\n");
  }

  @Test
  void seqfixRunsTheManualsExample() {
    put("old/M", "A|100;B|101;C|102;D|103");
    run("SEQFIX", "./ C M;./ D 101-2").is(0);
    assertDeck("A|100;D|103", "new/M");
  }

  @Test
  void condEndsTheRunAboveItsSeverity() {
    run("COND=0", "./ A N;./ C M;./ D 15").is(4).says("no data set was changed");
    run("COND=4", "./ C NONE;./ A N").is(8);
    assertAbsent("new");
    run("COND=12", "./ C M,INCR=0;./ A N;X").is(12);
    assertDeck("X", "new/N");
  }

  @Test
  void gangPutsTheSsiInNewCards() {
    run("GANG", "./ C M,SSI=12345;./ R 20,40;X;./ G Z,3;Y;./ G;Z").is(0);
    assertDeck("A|10;%-67s2345|20;Y Z|21;%-67s2345|22".formatted("X", "Z"), "new/M");
    run("GANG", "./ A M;X").is(4).says("*** SSI UNKNOWN ***");
    assertDeck("X", "new/M");
  }

  @Test
  void timesStampsTheDirectory() throws IOException {
    run("TIMES", "./ C M").is(0);
    assertDirectory("{'version':1,'members':{'M':{'time':'7728812'}}}", "new");
  }

  @Test
  void outddChangesBetweenMajorStatements() {
    dd.put("SYSOTHER", "other.txt");
    run("./ A N;X;./ PARM OUTDD=SYSOTHER;./ A N;Y").is(0);
    assertDeck("X", "new/N");
    assertDeck("Y", "other.txt");
  }

  @Test
  void rewindReadsASequentialOldMasterAgain() {
    dd.put("SYSUT1", "old/M");
    run("./ C ONE;./ C TWO").is(4).says("*** OLD MASTER AT END OF FILE ***");
    assertDeck("", "new/TWO");
    run("REWIND", "./ C ONE;./ C TWO").is(0);
    assertDeck(OLD, "new/TWO");
  }

  @Test
  void deckPunchesAnIebupdteDeckWithTheSameEffect() {
    dd.put("SYSPUNCH", "punch");
    run("DECK", "./ C M;./ F 10 /A/Z/;./ I 10;X;./ D 20,30").is(0);
    assertDeck("./ CHANGE NAME=M;Z|10;X|11;./ DELETE SEQ1=00000020,SEQ2=00000030", "punch");
    run(deck("punch").replace("NAME=M", "NAME=M,NEWNAME=AGAIN")).is(0);
    assertDeck("Z|10;X|11;D|40", "new/AGAIN");
  }

  @Test
  void deckLeavesOutAddsAndMacrosAndStowsByName() {
    dd.put("SYSPUNCH", "punch/");
    run("DECK", "./ A N;X;./ C M;./ MACRO L;Y|40").is(0);
    assertDeck("./ CHANGE NAME=M;Y|40", "punch/M");
    assertAbsent("punch/N");
  }

  @Test
  void deckUnderImplseqGoesByTheRealNumbers() {
    dd.put("SYSPUNCH", "punch");
    run("DECK,IMPLSEQ", "./ C M;./ I 1;X;./ D 3").is(0);
    run(deck("punch")).is(0);
    assertDeck("A|10;X|11;B|20;D|40", "new/M");
  }

  @Test
  void deckqCarriesWhatIebupdteCannot() {
    dd.put("SYSPUNCH", "punch");
    run("DECK,DECKQ", "./ C M,SEQID=AB,NEWNAME=N;./ D 20,40").is(0);
    assertDeck(
        "./ CHANGE NAME=M,NEWNAME=N,SEQID=AB;./ DELETE SEQ1=00000020,SEQ2=00000040", "punch");
  }

  @Test
  void aDeckThatCannotBePunchedIsAWarning() {
    dd.put("SYSPUNCH", "punch/");
    run("DECK", "./ C M;./ G ./,1;X|10").is(4).says("*** DECK WILL NOT RUN ON IEBUPDTE ***");
    dd.put("SYSUT1", "old/M");
    dd.put("SYSUT2", "out.txt");
    run("DECK", "./ C").is(4).says("*** SYSPUNCH NOT SEQUENTIAL ***");
    assertAbsent("punch");
  }
}
