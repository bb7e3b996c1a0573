package sixty.archive.git;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.TreeFormatter;
import org.jspecify.annotations.Nullable;
import sixty.archive.Progress;
import sixty.archive.Wording;
import sixty.archive.files.FileNames;
import sixty.archive.files.Folder;
import sixty.archive.library.Deck;
import sixty.archive.library.ProgramLibrary;
import sixty.archive.library.Step;

/** Turns each step of a library into a commit. Nothing but the library goes into one. */
final class Commits {
  /** Libraries do not date their corrections. Commits are a second apart from this time on. */
  private static final Instant START = Instant.parse("1970-01-02T00:00:00Z");

  /** A file of the newest commit. */
  record Version(Deck deck, Pack.Stored blob) {}

  private final Pack pack;
  private Pack.@Nullable Stored lastTree;
  private Map<String, Version> files = new TreeMap<>();

  Commits(Pack pack) {
    this.pack = pack;
  }

  /** The files of the last commit, in Git's order. */
  Map<String, Version> files() {
    return files;
  }

  /** Writes the commits, and returns the last. */
  ObjectId write(ProgramLibrary library, Progress progress) throws IOException {
    List<Step> steps = library.steps();
    ObjectId head = ObjectId.zeroId();
    for (int step = 0; step < steps.size(); step++) {
      CommitBuilder commit = describe(steps.get(step), START.plusSeconds(step));
      commit.setTreeId(tree(library.decksAfter(step)));
      if (step > 0) {
        commit.setParentId(head);
      }
      head = pack.add(Constants.OBJ_COMMIT, commit.build(), null).id;
      progress.report("Writing commits", step + 1, steps.size());
    }
    return head;
  }

  private ObjectId tree(List<Deck> decks) throws IOException {
    Map<String, Version> next = new TreeMap<>();
    for (Map.Entry<String, Deck> file : new FileNames().of(decks).entrySet()) {
      Deck deck = file.getValue();
      Version version = files.get(file.getKey());
      if (version == null || !version.deck().cards().equals(deck.cards())) {
        Pack.Stored earlier = version == null ? null : version.blob();
        version =
            new Version(deck, pack.add(Constants.OBJ_BLOB, Folder.bytes(deck.lines()), earlier));
      }
      next.put(file.getKey(), version);
    }
    files = next;
    TreeFormatter tree = new TreeFormatter();
    files.forEach((name, version) -> tree.append(name, FileMode.REGULAR_FILE, version.blob().id));
    lastTree = pack.add(Constants.OBJ_TREE, tree.toByteArray(), lastTree);
    return lastTree.id;
  }

  /** The author is the correction set, because that is the column which git blame shows. */
  private static CommitBuilder describe(Step step, Instant time) {
    String names = Wording.some(step.names());
    String subject =
        switch (step.kind()) {
          case ORIGINAL -> "Original text";
          case CORRECTION_SET -> names.isEmpty() ? "A set whose name is purged" : names;
          case ADDED_DECKS -> (step.names().size() == 1 ? "Add deck " : "Add decks ") + names;
          case YANK -> "Yank " + names;
        };
    String author =
        switch (step.kind()) {
          case ORIGINAL -> "original";
          case CORRECTION_SET -> names.isEmpty() ? "purged" : names;
          case ADDED_DECKS -> "addfile";
          case YANK -> "yank";
        };
    String body = step.remarks().isEmpty() ? "" : "\n" + String.join("\n", step.remarks()) + "\n";
    CommitBuilder commit = new CommitBuilder();
    commit.setAuthor(new PersonIdent(author, "", time, ZoneOffset.UTC));
    commit.setCommitter(new PersonIdent("sixty", "", time, ZoneOffset.UTC));
    commit.setMessage(subject + "\n" + body);
    return commit;
  }
}
