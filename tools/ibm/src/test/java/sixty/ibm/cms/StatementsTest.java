package sixty.ibm.cms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementsTest extends CmsWorkspace {
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          NOINC ! ./ * NOTHING                    ! A|1000;B|2000;C|3000;D|4000
          NOINC ! ./ I 2000;X|2500                ! A|1000;B|2000;X|********;C|3000;D|4000
          NOINC ! ./ R 1000 3000 $ 5 5;X          ! X|********;D|4000
          INC   ! ./ I 2000;X|2500;Y              ! A|1000;B|2000;X|2500;Y;C|3000;D|4000
          INC   ! ./ I 4000 $ 4010 5;X;Y|7        ! A|1000;B|2000;C|3000;D|4000;X|4010;Y|4015
          INC   ! ./ R 2000 4000 $;X;Y            ! A|1000;X|2100;Y|2200
          INC   ! ./ R 2000 4000 $ 2050;X;Y       ! A|1000;X|2050;Y|2150
          INC   ! ./ R 2000 4000 $ 0;X            ! A|1000;X|2100
          INC   ! ./ R 2000;./ D 4000 $           ! A|1000;C|3000
          INC   ! ./ D 00001000 3000              ! D|4000
          INC   ! ./ D 1000;./ I 2000;X;./ D 3000 ! B|2000;X;D|4000
          INC   ! ./ R 1000 3000;X;./ I 3000;Y    ! X;Y;D|4000
          INC   ! ./ R 1000 3000;./X;x y          ! ./X;x y;D|4000
          INC   ! ./ D 1000 3000;;                ! D|4000
          INC   ! ./ R 1000 4000;X;               ! X;
          INC   ! ./ S 5                          ! A|5;B|10;C|15;D|20
          INC   ! ./ * FIRST;./ S 7 2 XYZ         ! A|7;B|9;C|11;D|13
          NOINC ! ./ S 10;./ R 2000 3000;X        ! A|10;X|20;D|30
          INC   ! ./ S 10;./ R 2000 3000 $ 1 1;X  ! A|10;X|20;D|30
          """)
  void statementsChangeTheSource(String options, String deck, String result) {
    assertEquals("", apply(deck, options).is(0).err());
    assertDeck(result, RESULT);
    assertDeck(SOURCE, "P.ASSEMBLE");
  }

  @ParameterizedTest
  @CsvSource({"50000, 50100, 50200", "500, 510, 520", "50, 51, 52"})
  void theDefaultIncrementFollowsTheTrailingZeros(int number, int first, int second) {
    put("P.ASSEMBLE", "A|" + number);
    apply("./ I " + number + " $;X;Y", "INC").is(0);
    assertDeck("A|" + number + ";X|" + first + ";Y|" + second, RESULT);
  }

  @Test
  void aNumberWithNoTrailingZeroHasTheIncrementZero() {
    put("P.ASSEMBLE", "A|5");
    apply("./ I 5 $;X", "INC").is(8).says("DMSUPD174W").omits("182W");
    assertDeck("A|5;X|5", RESULT);
  }

  @Test
  void noseq8HasALabelAndFiveDigits() {
    put("PROGRAM.ASSEMBLE", "A|OLD00010;B|OLD00020;C|OLD00030");
    put("PROGRAM.UPDATE", "./ R 99900020 $;X");
    update("PROGRAM (NOSEQ8 INC").is(0);
    assertDeck("A|OLD00010;X|PRO00021;C|OLD00030", "$PROGRAM.ASSEMBLE");
    put("PROGRAM.UPDATE", "./ S");
    update("PROGRAM (NOSEQ8").is(0);
    assertDeck("A|PRO00010;B|PRO00020;C|PRO00030", "$PROGRAM.ASSEMBLE");
    put("PROGRAM.UPDATE", "./ S 5 1 NEW");
    update("PROGRAM (NOSEQ8").is(0);
    assertDeck("A|NEW00005;B|NEW00006;C|NEW00007", "$PROGRAM.ASSEMBLE");
  }

  @Test
  void unnumberedRecordsAreCopiedOrGoWithTheirRange() {
    put("P.ASSEMBLE", "TOP;A|10;IN;B|20;OUT;C|30");
    apply("./ D 10 20", "").is(0);
    assertDeck("TOP;OUT;C|30", RESULT);
    put("P.ASSEMBLE", "A;B");
    apply("./ S", "").is(0);
    assertDeck("A|1000;B|2000", RESULT);
  }

  @Test
  void onlyFiftyColumnsOfAStatementCount() {
    apply("%-50s4000".formatted("./ D 1000"), "").is(0);
    assertDeck("B|2000;C|3000;D|4000", RESULT);
  }

  @Test
  void cardsCanFollowARecordNumberedZero() {
    put("P.ASSEMBLE", "A|0;B|10");
    apply("./ I 0 $ 5 1;X", "INC").is(0);
    assertDeck("A|0;X|5;B|10", RESULT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '"',
      textBlock =
          """
          ./ X;DATA         ! 207W INVALID UPDATE FILE CONTROL CARD
          ./ *text          ! 207W
          ./ d 1000         ! 207W
          ./ D              ! 207W
          ./ D 123456789    ! 207W
          ./ D 3000 2000    ! 207W
          ./ I 1000 2000;X  ! 207W
          ./ S 1 1 LONG     ! 207W
          ./ * NOTE;DATA    ! 207W
          ./ D 1O00         ! 185W INVALID CHAR IN SEQUENCE FIELD '1O00'
          ./ S TEN          ! 185W
          ./ I 1000;./ S 5  ! 184W './ S' NOT FIRST CARD IN UPDATE FILE -- IGNORED
          ./ I 1500;X       ! 186W SEQUENCE NUMBER '00001500' NOT FOUND
          ./ I 0;X          ! 186W SEQUENCE NUMBER '00000000' NOT FOUND
          ./ I 3000;./ D 2000 ! 186W SEQUENCE NUMBER '00002000' NOT FOUND
          """)
  void aBadStatementIsSkippedWithItsCards(String deck, String message) {
    apply(deck + ";./ D 4000", "").is(12).says("DMSUPD" + message);
    assertDeck("A|1000;B|2000;C|3000", RESULT);
    assertTrue(deck("P.UPDLOG").contains("DMSUPD" + message));
  }

  @Test
  void aReplacementThatFailsHasStillDeleted() {
    apply("./ R 1000 2500;X", "").is(12).says("DMSUPD186W SEQUENCE NUMBER '00002500' NOT FOUND");
    assertDeck("C|3000;D|4000", RESULT);
    apply("./ R 1000 2000 3000;X", "").is(12).says("DMSUPD207W");
    assertDeck("C|3000;D|4000", RESULT);
  }

  @Test
  void theEndOfTheSourceEndsTheUpdateFile() {
    apply("./ I 9000;X;./ BAD", "")
        .is(12)
        .says("DMSUPD010W PREMATURE EOF ON FILE 'P ASSEMBLE A1' -- SEQ NUMBER '00009000' NOT FOUND")
        .omits("207W");
    assertDeck(SOURCE, RESULT);
  }

  @Test
  void aZeroIncrementIsUsedAfterAWarning() {
    apply("./ S 5 0", "").is(8).says("DMSUPD182W SEQUENCE INCREMENT IS ZERO");
    assertDeck("A|5;B|5;C|5;D|5", RESULT);
    apply("./ I 1000 $ 1001 0;X", "INC").is(8).says("DMSUPD182W");
  }

  @Test
  void numberingThatOverflowsStartsAgainAtTheIncrement() {
    apply("./ S 99999980 10", "")
        .is(8)
        .says("DMSUPD176W SEQUENCING OVERFLOW FOLLOWING SEQ NUMBER '99999990'");
    assertDeck("A|99999980;B|99999990;C|10;D|20", RESULT);
  }

  @Test
  void aNewCardOutOfOrderIsReportedAndKept() {
    apply("./ I 1000;X|2500", "INC")
        .is(8)
        .says("DMSUPD174W SEQUENCE ERROR INTRODUCED IN OUTPUT FILE: '00002500' TO '00002000'");
    assertDeck("A|1000;X|2500;B|2000;C|3000;D|4000", RESULT);
    apply("./ I 1000;X|2500", "").is(0);
  }

  @Test
  void disorderInTheSourceShowsItsRecord() {
    put("P.ASSEMBLE", "A|10;B|30;C|20");
    apply("./ D 10", "")
        .is(4)
        .says("FILE 'P ASSEMBLE A1', REC # 3 = C (00000020)")
        .says("DMSUPD210W INPUT FILE SEQUENCE ERROR: '00000030' TO '00000020'");
    assertDeck("B|30;C|20", RESULT);
  }

  @Test
  void theLogHasItsColumns() {
    apply("./ R 2000 3000 $;X;Y;./ Q;Z", "INC").is(12).says("FILE 'P UPDATE A1', REC # 4 = ./ Q");
    List<String> log = lines("P.UPDLOG");
    assertTrue(log.get(0).matches("1UPDATING 'P +ASSEMBLE A1' WITH 'P +UPDATE +A1'.* 1"));
    assertEquals(72, log.get(0).indexOf("UPDATE LOG -- PAGE"));
    assertEquals(
        List.of(
            "0        ./ R 2000 3000 $",
            " DELETING...     " + card("B|2000"),
            "                 " + card("C|3000"),
            " INSERTING...    " + card("X|2100"),
            "                 " + card("Y|2200"),
            "         ./ Q",
            " DMSUPD207W INVALID UPDATE FILE CONTROL CARD.",
            " IGNORING...     Z"),
        log.subList(1, log.size()));
  }

  @Test
  void aPageOfTheLogHasFiftyNineLinesBelowItsTitle() {
    apply("./ I 1000" + ";X".repeat(60), "").is(0);
    List<String> log = lines("P.UPDLOG");
    assertEquals(63, log.size());
    assertTrue(log.get(60).matches("1UPDATING.* PAGE +2"));
    assertTrue(log.get(61).startsWith("0 "));
  }
}
