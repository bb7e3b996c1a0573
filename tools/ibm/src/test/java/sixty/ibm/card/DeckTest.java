package sixty.ibm.card;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeckTest {
  @ParameterizedTest
  @ValueSource(longs = {0, 50_000, 1 << 24})
  void decksBehaveAsListsWhateverPartOfThemIsInMemory(long budget) {
    Random random = new Random(budget);
    try (Scratch scratch = new Scratch(budget)) {
      List<Deck> decks = List.of(new Deck(scratch, "one"), new Deck(scratch, "two"));
      List<List<Card>> models = List.of(new ArrayList<>(), new ArrayList<>());
      for (int step = 0; step < 100; step++) {
        int which = random.nextInt(2);
        Deck deck = decks.get(which);
        List<Card> model = models.get(which);
        if (random.nextInt(8) == 0) {
          deck.clear();
          model.clear();
        }
        for (int count = random.nextInt(600); count > 0; count--) {
          Card card = new Card((random.nextInt(9) == 0 ? "\u20ac" : "\u00e9") + random.nextInt());
          deck.add(card);
          model.add(card);
        }
        int from = random.nextInt(model.size() + 1);
        List<Card> read = new ArrayList<>();
        deck.from(from).fork().forEachRemaining(read::add);
        assertEquals(model.subList(from, model.size()), read);
      }
    }
  }
}
