package sixty.station.teletype;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Reference;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.utils.NonBlockingReader;
import sixty.station.net.Connection;
import sixty.station.teletype.PlainLines.Ending;
import sixty.station.teletype.PlainLines.Typed;

/** JLine's editing, history and completion, for a client with a screen. */
final class Editor {
  /** How long the rest of an escape sequence may take to come. */
  static final long SEQUENCE_MILLIS = 100;

  /** JLine remembers every change to a line, so one that is never finished is given up. */
  private static final int MOST_KEYS = 10_000;

  private static final int HISTORY_LINES = 200;

  /** Only these: others of JLine's start programs, or multiply text without bound. */
  private static final String[][] BINDINGS = {
    {LineReader.ACCEPT_LINE, "^J"},
    {LineReader.COMPLETE_WORD, "^I"},
    {LineReader.BACKWARD_CHAR, "^B", "^[[D", "^[OD"},
    {LineReader.FORWARD_CHAR, "^F", "^[[C", "^[OC"},
    {LineReader.BACKWARD_WORD, "^[b", "^[[1;5D"},
    {LineReader.FORWARD_WORD, "^[f", "^[[1;5C"},
    {LineReader.BEGINNING_OF_LINE, "^A", "^[[H", "^[OH", "^[[1~"},
    {LineReader.END_OF_LINE, "^E", "^[[F", "^[OF", "^[[4~"},
    {LineReader.UP_HISTORY, "^P", "^[[A", "^[OA"},
    {LineReader.DOWN_HISTORY, "^N", "^[[B", "^[OB"},
    {LineReader.HISTORY_INCREMENTAL_SEARCH_BACKWARD, "^R"},
    {LineReader.BACKWARD_DELETE_CHAR, "^H", "^?"},
    {LineReader.DELETE_CHAR, "^D", "^[[3~"},
    {LineReader.BACKWARD_KILL_WORD, "^W"},
    {LineReader.KILL_LINE, "^K"},
    {LineReader.KILL_WHOLE_LINE, "^U"},
    {LineReader.CLEAR_SCREEN, "^L"},
    {LineReader.BEEP, "^[[2~", "^[[5~", "^[[6~"},
  };

  private final Wire wire;
  private final Function<Boolean, Collection<String>> names;
  private final LineReader reader;
  private int keys;
  private Ending ending = Ending.RETURN;

  /**
   * Makes an editor.
   *
   * @param names gives what may be completed: statements if told true, and otherwise files
   */
  Editor(Wire wire, Function<Boolean, Collection<String>> names) {
    this.wire = wire;
    this.names = names;
    try {
      reader = new LineReaderImpl(new WireTerminal(wire, new Keyboard()), "sixty");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    configure((LineReaderImpl) reader);
  }

  private void configure(LineReaderImpl editor) {
    editor.setParser(
        new DefaultParser() {
          @Override
          public boolean isDelimiterChar(CharSequence line, int at) {
            return !Character.isLetterOrDigit(line.charAt(at));
          }
        }.quoteChars(new char[0]).escapeChars(new char[0]));
    editor.setCompleter(this::complete);
    editor.setVariable(LineReader.HISTORY_SIZE, HISTORY_LINES);
    editor.setVariable(LineReader.AMBIGUOUS_BINDING, SEQUENCE_MILLIS);
    editor.setVariable(LineReader.BLINK_MATCHING_PAREN, 0);
    editor.setOpt(LineReader.Option.CASE_INSENSITIVE);
    editor.setOpt(LineReader.Option.CASE_INSENSITIVE_SEARCH);
    editor.setOpt(LineReader.Option.DISABLE_EVENT_EXPANSION);
    editor.unsetOpt(LineReader.Option.COMPLETE_MATCHER_TYPO);
    editor.unsetOpt(LineReader.Option.BRACKETED_PASTE);
    editor.unsetOpt(LineReader.Option.AUTO_MENU);
    editor.unsetOpt(LineReader.Option.INSERT_TAB);
    KeyMap<Binding> map = new KeyMap<>();
    map.bind(new Reference(LineReader.SELF_INSERT), KeyMap.range(" -~"));
    map.setUnicode(new Reference(LineReader.SELF_INSERT));
    for (String[] binding : BINDINGS) {
      for (int i = 1; i < binding.length; i++) {
        map.bind(new Reference(binding[0]), KeyMap.translate(binding[i]));
      }
    }
    editor.getKeyMaps().put(LineReader.MAIN, map);
  }

  private void complete(LineReader unused, ParsedLine line, List<Candidate> candidates) {
    for (String name : names.apply(line.wordIndex() == 0)) {
      candidates.add(new Candidate(name, name, null, null, null, null, false));
    }
  }

  Typed read(String prompt) {
    keys = 0;
    ending = Ending.END_OF_FILE;
    try {
      return new Typed(reader.readLine(prompt), Ending.RETURN);
    } catch (EndOfFileException e) {
      return new Typed("", ending);
    }
  }

  /** The keys as JLine reads them. A break reaches it as the end of its input. */
  private final class Keyboard extends NonBlockingReader {
    @Override
    protected int read(long millis, boolean isPeek) {
      if (isPeek || millis > 0) {
        int next = wire.connection().peek(millis > 0 ? millis : SEQUENCE_MILLIS);
        if (next == Connection.SILENCE || (isPeek && next < 0)) {
          return READ_EXPIRED;
        } else if (isPeek) {
          return next;
        }
      }
      int key = wire.read();
      while (key >= ' ' && key != Keys.DELETE && reader.getBuffer().length() > wire.longestLine()) {
        key = wire.read();
      }
      if (key < 0 || ++keys > MOST_KEYS + wire.longestLine()) {
        ending = key == Connection.END ? Ending.CLOSED : Ending.BREAK;
        throw new EndOfFileException();
      }
      return key;
    }

    @Override
    public int readBuffered(char[] into, int offset, int length, long millis) {
      int key = read(millis, false);
      if (key < 0) {
        return key;
      }
      into[offset] = (char) key;
      return 1;
    }

    @Override
    public void close() {
      // The connection belongs to the session.
    }
  }
}
