package sixty.ibm.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sixty.ibm.Workspace;
import sixty.ibm.cms.CmsUpdate;
import sixty.ibm.cms.UpdateFileWriter;
import sixty.ibm.dataset.NotCards;
import sixty.ibm.iebupdtx.ChangeDeckWriter;
import sixty.ibm.iebupdtx.Iebupdtx;

class DeckMakerTest extends Workspace {
  private static final String RESULT = "$P.ASSEMBLE";
  private static final DeckMaker CMS = UpdateFileWriter::write;
  private static final DeckMaker OS = (a, b, deck) -> ChangeDeckWriter.write(a, b, "", deck);

  private void make(DeckMaker maker, String before, String after) {
    put("P.ASSEMBLE", before);
    put("after", after);
    call(
        host -> {
          maker.run(host, host.locate("P.ASSEMBLE"), host.locate("after"), host.locate("P.UPDATE"));
          return 0;
        });
  }

  private String byCms(String before, String after, String options) {
    make(CMS, before, after);
    call(host -> CmsUpdate.run(host, List.of("P (INC " + options), Map.of())).is(0);
    return deck(RESULT);
  }

  private String byIebupdtx(String before, String after) {
    make(OS, before, after);
    call(host ->
            Iebupdtx.run(
                host,
                Map.of(
                    "SYSIN", host.locate("P.UPDATE"),
                    "SYSUT1", host.locate("P.ASSEMBLE"),
                    "SYSUT2", host.locate(RESULT)),
                "",
                LocalDateTime.MIN))
        .is(0);
    return deck(RESULT);
  }

  private static String withoutNumbers(String deck) {
    return deck.replaceAll("\\|[^;]*", "");
  }

  @Test
  void aDeckHoldsOnlyWhatChanged() {
    String before = "A|1000;B|2000;C|3000;D|4000;E|5000";
    make(CMS, before, "A;X;B;Y;E");
    assertDeck("./ I 1000 $ 1100 100;X;./ R 3000 4000 $ 3000 1000;Y", "P.UPDATE");
    make(OS, before, "A;B;C;E");
    assertDeck("./ CHANGE;./ DELETE SEQ1=4000,SEQ2=4000", "P.UPDATE");
  }

  @ParameterizedTest
  @CsvSource({
    "A|10;B|20;C|30, X|5;A|10;Y|20;Z|21;C|30;W|99",
    "A|10;B|20;C|30, A|10;B|25;C|30",
    "A|10;B|20;C|30, B|20",
    "A|10;B|20, A|10;B|20"
  })
  void numbersInOrderAreReproduced(String before, String after) {
    assertEquals(after, byCms(before, after, ""));
    assertEquals(after, byIebupdtx(before, after));
  }

  @Test
  void iebupdtxCarriesCardsThatLookLikeStatements() {
    assertEquals("A;./ ENDUP;B", withoutNumbers(byIebupdtx("A|10;B|20", "A;./ ENDUP;B")));
    assertEquals("./configure", byIebupdtx("", "./configure").replaceAll("\\|.*", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "A|10, A;./ D 10, after:2: UPDATE cannot insert",
    "A|10, A;B|long, after:2: columns 73-80 hold text",
    "A;B, A;C, P.ASSEMBLE:1: the change here has no numbered cards",
    "A|20;B|10, A, P.ASSEMBLE:2: the sequence field is out of order"
  })
  void whatADeckCannotDoIsNamed(String before, String after, String message) {
    String actual = assertThrows(NotCards.class, () -> make(CMS, before, after)).getMessage();
    assertTrue(actual.startsWith(message), actual);
    assertAbsent("P.UPDATE");
  }

  /** Two texts give no anchors, so the decks are cut blindly; two hundred give many. */
  @ParameterizedTest
  @CsvSource({"2, 6000", "200, 1200"})
  void longDecksAreComparedInPieces(int texts, int mostCards) {
    Random random = new Random(texts);
    List<String> cards =
        new ArrayList<>(random.ints(6000, 0, texts).mapToObj(n -> "T" + n).toList());
    String before = String.join(";", cards);
    Collections.rotate(cards.subList(2000, 5000), 500);
    for (int edits = 0; edits < 100; edits++) {
      cards.add(random.nextInt(cards.size()), cards.remove(random.nextInt(cards.size())));
    }
    String after = String.join(";", cards);
    assertEquals(after, byIebupdtx(before, after));
    int size = lines("P.UPDATE").size();
    assertTrue(size < mostCards, size + " cards");
  }

  /** Few different texts make the comparison ambiguous, and a step of 1 leaves no room. */
  @ParameterizedTest
  @CsvSource({"%08d, 1", "%08d, 3", "%08d, 1000", "ABC%05d, 2", "'', 1"})
  void applyingADeckGivesTheAfterText(String field, int step) {
    Random random = new Random(step);
    for (int round = 0; round < 40; round++) {
      List<String> cards = new ArrayList<>();
      for (int n = 1, size = 1 + random.nextInt(15); n <= size; n++) {
        cards.add(
            "T" + random.nextInt(4) + (field.isEmpty() ? "" : "|" + field.formatted(n * step)));
      }
      String before = String.join(";", cards);
      for (int edits = random.nextInt(12); edits > 0; edits--) {
        if (cards.isEmpty() || random.nextBoolean()) {
          cards.add(random.nextInt(cards.size() + 1), "T" + random.nextInt(6));
        } else {
          cards.remove(random.nextInt(cards.size()));
        }
      }
      String after = String.join(";", cards);
      String text = withoutNumbers(after);
      assertEquals(text, withoutNumbers(byIebupdtx(before, after)), before);
      if (!field.isEmpty()) {
        String options = field.startsWith("ABC") ? "NOSEQ8" : "";
        assertEquals(text, withoutNumbers(byCms(before, after, options)), before);
      }
    }
  }
}
