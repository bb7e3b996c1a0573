package sixty.ibm.iebupdtx;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sections III and IV of the manual: the detail statements under CHANGE. */
class ChangeTest extends JobStep {
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          W|5;X|20;Y|25;Z|99                          ! W|5;A|10;X|20;Y|25;C|30;D|40;Z|99
          ./ DELETE 20                                ! A|10;C|30;D|40
          ./ DELET 20,30 A COMMENT                    ! A|10;D|40
          ./D 10-30                                   ! D|40
          ./ d seq2=end,seq1=20                       ! A|10
          ./ D 10,SEQ2=30|77;;                        ! D|40
          ./ D SEQ1=10,;./             SEQ2=30        ! D|40
          ./ D 20,30;X|25                             ! A|10;X|25;D|40
          ./ D 30,40;./ INSERT 20;X;;Y                ! A|10;B|20;X|21;|22;Y|23
          ./ D 30,40;./ I 30;X                        ! A|10;B|20;X|31
          ./ I 30;X;./ D 30,40                        ! A|10;B|20;X|31
          ./ I 0;X;./ D 20,END                        ! X|1;A|10
          ./ I END,100;X                              ! A|10;B|20;C|30;D|40;X|140
          ./ I 10,2;X;Y;Z|20;./ D 30,40               ! A|10;X|12;Y|14;Z|20
          ./ I 40,1K,2K;X;Y                           ! A|10;B|20;C|30;D|40;X|2000;Y|3000
          ./ I 40,,45;X;Y                             ! A|10;B|20;C|30;D|40;X|45;Y|46
          ./ I NEW1=45,INCR=2,SEQ1=40;X;Y             ! A|10;B|20;C|30;D|40;X|45;Y|47
          ./ I 10,6;X;Y                               ! A|10;X|16;Y|22;B|28;C|30;D|40
          ./ REPLACE 20;X;Y                           ! A|10;X|20;Y|21;C|30;D|40
          ./ R 20,40,5,15;X;Y                         ! A|10;X|15;Y|20
          ./ R SEQ1=10,SEQ2=20,INCR=20;X;Y            ! X|10;Y|30;C|50;D|70
          ./ R 20,40;X;./ SEQUENCE 5;Y;./ Q 2,50;Z;Z  ! A|10;X|20;Y|25;Z|50;Z|52
          ./ Q 100                                    ! A|100;B|200;C|300;D|400
          ./ LOCATE 30;./ SEQUENCE INCR=1             ! A|10;B|20;C|21;D|22
          ./ L SEQ1=30;./ Q NEW1=1K                   ! A|10;B|20;C|1000;D|1001
          ./ NUMBER 20,30,2,11                        ! A|10;B|11;C|13;D|40
          ./ NUMBR 30,INCR=100                        ! A|10;B|20;C|120;D|220
          ./ N SEQ1=ALL,NEW1=5,INCR=5;X|25            ! A|5;B|10;X|15;C|20;D|25
          ./ N SEQ1=40,NEW1=42,INCR=3,INSERT=YES;X;Y  ! A|10;B|20;C|30;D|40;X|42;Y|45
          ./ R 20,40;./ COPY L;X                      ! A|10;P|20;Q|21;R|22;X|23
          ./ R 20,40;./ COPY L,,200                   ! A|10;Q|20
          ./ R 20,40;./ COPY L,,200,END               ! A|10;Q|20;R|21
          ./ R 10,40;./ COPY MEMBER=L,TOSEQ=200       ! P|10;Q|11
          ./ R 10,40;./ COPY M,FROMSEQ=30,DDNAME=SYSUT1 ! C|10
          ./ D 20,40;./ MACRO L                       ! A|10;P|100;Q|200;R|300
          ./ R 20,40;X;./ MACRO NAME=L;Y              ! A|10;X|20;P|100;Q|200;R|300;Y|21
          ./ NOTE NOTHING, TO DO,;./ D 10,30          ! D|40
          ./ F 20,30 /C/Z/;./ I 20;C;./ D 40          ! A|10;B|20;C|21;Z|30
          ./ F ALL /A/B/;./ S ALL /B/E/               ! E|10;E|20;C|30;D|40
          ./ F 20 /B/Z/;./ F 10,20 /Z/Y/              ! A|10;Y|20;C|30;D|40
          ./ GANG G1,3;./ R 20;X;./ G;Y;./ D 30,40    ! A|10;X G1|20;Y|21
          ./ S ALL /A/E/;./ S ALL /C/E/;./ G CODE=G,COL=3;./ L 30;./ G H,3 ! E G|10;B|20;E H|30;D|40
          """)
  void detailsChangeTheMember(String details, String result) {
    run("./ CHANGE M;" + details).is(0);
    assertDeck(result, "new/M");
    assertDeck(OLD, "old/M");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          FIX 10 #AB#X#               ! X CAB AB
          SCAN 10 #AB#X#              ! X CX X
          S 10 /AB/ABAB/ A COMMENT    ! ABAB CABAB ABAB
          F 10 $B C$$                 ! AAB AB
          F 10,,2 #AB#XY#             ! AB CXY AB
          S 10,10,1,6 #AB#X#          ! X CX   AB
          S SEQ1=10,COL1=4,COL2=8 .AB.xy. ! AB Cxy AB
          """)
  void fixAndScanKeepWithinTheirColumns(String statement, String text) {
    put("old/M", "AB CAB AB|10");
    run("./ C M;./ " + statement).is(0);
    assertDeck(text + "|10", "new/M");
  }

  @Test
  void columnSeventyTwoIsEditedOnlyOnRequest() {
    put("old/M", "%-71sX|10".formatted("AX"));
    run("./ C M;./ S 10 /X//").is(0);
    assertDeck("%-71sX|10".formatted("A"), "new/M");
    run("./ C M;./ S 10,10,1,72 /X//").is(0);
    assertDeck("A|10", "new/M");
  }

  @Test
  void theManualsFifteenCardsFitBetweenTenAndTwenty() {
    run("./ CHANGE M;./ INSERT 10" + ";X".repeat(15))
        .is(0)
        .lists(card("B|26") + "  RENUMBERED FROM 00000020");
    String inserted = IntStream.rangeClosed(11, 25).mapToObj(n -> ";X|" + n).collect(joining());
    assertDeck("A|10" + inserted + ";B|26;C|30;D|40", "new/M");
  }

  @Test
  void aGangedCodeEndsInColumnSeventyOne() {
    run("./ C M,,ABC123;./ GANG FIX;./ R 10,40;X;./ GANG CODE=SSI;Y").is(0);
    assertDeck("%-68sFIX|10;%-67sC123|11".formatted("X", "Y"), "new/M");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          M;./ I 10;X;Y|20        ! A|AB000010;X|AB000011;Y|AB000020
          M,INCR=5                ! A|AB000005;B|AB000010
          M,NEW1=7                ! A|AB000007;B|AB000008
          M,SEQID=WXYZ            ! A|WXYZ0010;B|WXYZ0020
          M,SEQID=0;X|AB000015    ! A|10;X|15;B|20
          """)
  void theSequenceIdIsKeptUnlessChanged(String deck, String result) {
    put("old/M", "A|AB000010;B|AB000020");
    run("./ CHANGE " + deck).is(0);
    assertDeck(result, "new/M");
  }

  @Test
  void aMemberWithoutNumbersCanBeCopiedScannedOrNumbered() {
    put("old/M", "A;B|text");
    run("./ REPRO NAME=M,NEWNAME=N;./ S ALL /A/Z/;./ CHNGE MEMBER=M,INCR=10").is(0);
    assertDeck("Z;B|text", "new/N");
    assertDeck("A|10;B|20", "new/M");
  }

  @Test
  void copiedStatementsAreData() {
    put("lib/L", "./ DELETE 10");
    run("./ C M;./ R 20,40;./ COPY L").is(0);
    assertDeck("A|10;./ DELETE 10|20", "new/M");
  }

  @Test
  void randomDecksAgreeWithAMapFromNumberToText() {
    Random random = new Random(360);
    for (int round = 0; round < 30; round++) {
      TreeMap<Integer, String> model = new TreeMap<>();
      IntStream.rangeClosed(1, 40).forEach(n -> model.put(n * 100, "OLD" + n));
      put("old/M", deckOf(model));
      StringBuilder deck = new StringBuilder("./ C M");
      for (int at = 100; at <= 3800; at += 100) {
        int last = at + 100 * random.nextInt(3);
        switch (random.nextInt(7)) {
          case 0 -> {
            deck.append(";./ D %d,%d".formatted(at, last));
            model.subMap(at, last + 1).clear();
            at = last;
          }
          case 1 -> {
            deck.append(";./ R %d,%d,7;R1;R2".formatted(at, last));
            model.subMap(at, last + 1).clear();
            model.put(at, "R1");
            model.put(at + 7, "R2");
            at = last;
          }
          case 2 -> {
            deck.append(";./ I %d,3;NEW".formatted(at));
            model.put(at + 3, "NEW");
          }
          case 3 -> {
            int number = at + 50 * random.nextInt(2);
            deck.append(";CARD|").append(number);
            model.put(number, "CARD");
          }
          case 4 -> {
            deck.append(";./ F %d /OLD/FIXED/".formatted(at));
            model.put(at, "FIXED" + at / 100);
          }
          default -> {}
        }
      }
      run(deck.toString()).is(0);
      assertEquals(deckOf(model), deck("new/M"), deck.toString());
    }
  }

  private static String deckOf(TreeMap<Integer, String> model) {
    return model.keySet().stream().map(n -> model.get(n) + "|" + n).collect(joining(";"));
  }
}
