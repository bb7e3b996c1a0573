package sixty.programs.update;

import sixty.programs.runtime.Heap;
import sixty.programs.runtime.NameTable;
import sixty.programs.runtime.Step;
import sixty.programs.update.call.ListOption;
import sixty.programs.update.call.Mode;
import sixty.programs.update.call.Options;
import sixty.programs.update.call.Role;
import sixty.programs.update.correct.Corrector;
import sixty.programs.update.correct.Merge;
import sixty.programs.update.input.CardInput;
import sixty.programs.update.input.CorrectionInput;
import sixty.programs.update.input.Creation;
import sixty.programs.update.library.Directory;
import sixty.programs.update.library.Library;
import sixty.programs.update.output.LibraryWriter;
import sixty.programs.update.output.NameLists;
import sixty.programs.update.output.Ordinals;
import sixty.programs.update.output.Outputs;
import sixty.programs.update.report.Message;
import sixty.programs.update.report.Report;
import sixty.programs.update.store.Corrections;
import sixty.programs.update.store.DeckCards;
import sixty.programs.update.store.Mark;
import sixty.programs.update.store.OldLibrary;
import sixty.programs.update.store.Plan;
import sixty.programs.update.store.Workspace;

/** A run of UPDATE: creation, correction or copy. */
public final class Update {
  private final Options options = new Options();
  private final Report report = new Report(options);

  private Update() {}

  public static void main() {
    Heap.onExhaustion(Message.FIELD_LENGTH.text());
    new Update().run();
  }

  private void run() {
    if (options.isCopyRun()) {
      copy();
    } else {
      Step.message(Message.READING_INPUT.text());
      CardInput input = new CardInput(options, report);
      if (input.hasCard() && input.directive().startsDeck()) {
        create(input);
      } else {
        correct(input);
      }
    }
    if (report.hasFailed()) {
      report.abort();
    }
    report.complete();
  }

  private void create(CardInput input) {
    Step.message(Message.CREATION_RUN.text());
    Workspace space = Workspace.of(options, report, new Directory(), new NameTable(1));
    new Creation(space, input).run();
    report.newPage("CONTROL CARDS");
    Outputs outputs = new Outputs(space, new Plan(space), new NameTable(1));
    outputs.prepare(false);
    outputs.write(new Ordinals(space.directory()), true);
  }

  private void correct(CardInput input) {
    if (!input.hasCard() && options.has(Mode.QUICK)) {
      report.abort(Message.NO_INPUT);
    }
    OldLibrary old = openOldLibrary();
    Workspace space = workspace(old.library());
    Merge merge = options.file(Role.MERGE) == 0 ? null : new Merge(space);
    Plan plan = new Plan(space);
    Corrections corrections = new Corrections();
    input.reconsider();
    new CorrectionInput(space, input, old, plan, corrections).run();

    Corrector corrector = new Corrector(space, plan, corrections);
    corrector.run(old, merge);
    old.close();
    if (merge != null) {
      merge.source().close();
    }

    Outputs outputs = new Outputs(space, plan, corrector.activity().definitions());
    outputs.prepare(!old.library().isRandom());
    corrector.events().reportUnprocessed();
    Ordinals ordinals = new Ordinals(space.directory());
    if (options.has(Mode.EDIT)) {
      corrector.purgeUnusedIdents();
      ordinals.edit(space.decks(), corrector.activity());
    }
    outputs.write(ordinals, false);
  }

  /** Options A and B. Every card stays as it is stored. */
  private void copy() {
    OldLibrary old = openOldLibrary();
    Library library = old.library();
    if (options.has(Mode.TO_SEQUENTIAL) && !library.isRandom()) {
      report.abort(Message.B_INVALID);
    }
    Workspace space = workspace(library);
    old.copy(library.storedCards(), space.work());
    old.close();
    for (int deck = 1; deck < space.decks().size(); deck++) {
      if (space.work().offset(deck) != 0) {
        space.decks().place(deck);
        space.decks().mark(deck, Mark.KEPT);
      }
    }
    DeckCards cards = new DeckCards(space.work(), space.master(), Outputs.BUFFER_WORDS);
    Ordinals ordinals = new Ordinals(space.directory());
    if (options.file(Role.NEW_LIBRARY) != 0) {
      LibraryWriter writer = new LibraryWriter(space, cards, ordinals);
      if (options.has(Mode.TO_RANDOM) && (library.isRandom() || writer.isSequential())) {
        report.abort(Message.A_INVALID);
      }
      writer.write(library.isSet63(), library.supportsColon());
    }
    if (options.lists(ListOption.NAMES)) {
      new NameLists(space).print(ordinals, new NameTable(1), false);
    }
  }

  private OldLibrary openOldLibrary() {
    options.needOldLibrary();
    OldLibrary old = new OldLibrary(options, report, Role.OLD_LIBRARY);
    if (old.library().master() != options.master()) {
      options.changeMaster(old.library().master());
    }
    return old;
  }

  private Workspace workspace(Library library) {
    return Workspace.of(options, report, library.directory(), library.decks());
  }
}
