package sixty.station.teletype;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.impl.AbstractTerminal;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jline.utils.InfoCmp;
import org.jline.utils.InfoCmp.Capability;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;

/**
 * A wire as JLine's terminal. It needs no thread, and is always an xterm, so that a type named by a
 * stranger never reaches the host's terminal database.
 */
final class WireTerminal extends AbstractTerminal {
  private static final String TYPE = "xterm";

  private final Wire wire;
  private final NonBlockingReader reader;
  private final PrintWriter writer;
  private Attributes attributes = new Attributes();

  WireTerminal(Wire wire, NonBlockingReader reader) throws IOException {
    super("teletype", TYPE, UTF_8, SignalHandler.SIG_IGN);
    this.wire = wire;
    this.reader = reader;
    writer =
        new PrintWriter(
            new StringWriter() {
              @Override
              public void flush() {
                if (getBuffer().length() > 0) {
                  wire.print(toString());
                  getBuffer().setLength(0);
                }
              }
            });
    attributes.setControlChar(Attributes.ControlChar.VEOF, Keys.END_OF_FILE);
    InfoCmp.parseInfoCmp(InfoCmp.getDefaultInfoCmp(TYPE), bools, ints, strings);
    // A plain VT100 cannot insert or delete in a line, and needs no change of keypad.
    Stream.of(
            Capability.insert_character,
            Capability.parm_ich,
            Capability.enter_insert_mode,
            Capability.delete_character,
            Capability.parm_dch,
            Capability.keypad_xmit,
            Capability.keypad_local)
        .forEach(strings::remove);
  }

  @Override
  public NonBlockingReader reader() {
    return reader;
  }

  @Override
  public PrintWriter writer() {
    return writer;
  }

  /** The editor uses the reader alone. */
  @Override
  public InputStream input() {
    return InputStream.nullInputStream();
  }

  /** The editor uses the writer alone. */
  @Override
  public OutputStream output() {
    return OutputStream.nullOutputStream();
  }

  @Override
  public Attributes getAttributes() {
    return new Attributes(attributes);
  }

  @Override
  public void setAttributes(Attributes newAttributes) {
    attributes = new Attributes(newAttributes);
  }

  @Override
  public Size getSize() {
    return wire.telnet().size();
  }

  @Override
  public void setSize(Size size) {
    throw new UnsupportedOperationException("the client says how large its window is");
  }

  @Override
  public @Nullable TerminalProvider getProvider() {
    return null;
  }

  @Override
  public @Nullable SystemStream getSystemStream() {
    return null;
  }
}
